package org.plenum.ifc.recalculation;

import java.util.List;
import java.util.Optional;
import org.plenum.dictionary.Value;
import org.plenum.function.Performance;
import org.plenum.function.Requirement;
import org.plenum.ifc.building.RoomDesign;
import org.plenum.text.Names;
import org.plenum.units.Quantity;
import org.plenum.units.Unit;

/** A product that heats the room that it stands in. This class serves the other packages and may change. */
public record Heater(Quantity output, List<Requirement> requirements) {
    public static final String OUTPUT = "HeatOutput";
    private static final Unit WATT = Unit.of("W");

    /** Returns it if the product calculates its output from a room's temperature, as a boiler does not. */
    public static Optional<Heater> of(Performance performance, List<Requirement> requirements) {
        return Optional.ofNullable(performance.values().get(OUTPUT))
                .filter(unused -> performance.state().containsKey(RoomDesign.ROOM_TEMPERATURE))
                .flatMap(Value::asQuantity)
                .filter(output -> output.unit().equals(WATT) || output.unit().isConvertibleTo(WATT))
                .map(output -> new Heater(output, requirements));
    }

    /** Returns its output in watts. */
    public double gives() {
        return output.in(WATT).value();
    }

    /** Returns the watts that are required of it, which may be none. */
    public double sizedFor() {
        return requirements.stream()
                .filter(requirement -> Names.same(requirement.property(), OUTPUT) && !requirement.allows(-1))
                .mapToDouble(requirement ->
                        requirement.limitIn(output.unit()).in(WATT).value())
                .max()
                .orElse(0);
    }
}
