package org.plenum.ifc.loads;

import java.util.Optional;
import org.plenum.ifc.building.Space;
import org.plenum.ifc.building.Storey;
import org.plenum.units.Quantity;

/**
 * How a room stands against its demand.
 *
 * @param temperature what the model says that it is kept at
 * @param demand its design heat loss, or else all that its products were sized for, in watts
 * @param output in watts
 */
public record RoomBalance(
        Space space,
        Optional<Storey> storey,
        Optional<Quantity> temperature,
        Optional<Quantity> demand,
        Quantity output,
        Verdict verdict) {
    /** The answer in a word. */
    public enum Verdict {
        MET,
        SHORT,
        /** It has a demand, and no product that heats it. */
        UNSERVED,
        /** One of its products could not be calculated. */
        UNKNOWN,
        NO_DEMAND
    }
}
