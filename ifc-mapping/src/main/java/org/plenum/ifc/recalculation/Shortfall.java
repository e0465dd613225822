package org.plenum.ifc.recalculation;

import org.plenum.function.Requirement;
import org.plenum.units.Quantity;

/** A requirement that a product was sized for, and the value with which it misses that. */
public record Shortfall(Requirement requirement, Quantity value) {
    /** Returns how far the value is from the limit, as a share of the limit unless that is zero. */
    public double miss() {
        return Math.abs(requirement.excess(value));
    }
}
