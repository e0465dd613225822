package org.plenum.ifc.handover.extraction;

import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.plenum.ifc.building.Building;
import org.plenum.ifc.building.Measure;
import org.plenum.ifc.building.ModelUnits;
import org.plenum.ifc.step.Entity;
import org.plenum.ifc.step.StepValue;

/** Names the unit of a number: the property's own, or the model's for that measure, or else IFC's default. */
final class UnitNames {
    private static final int DEEPEST = 8;
    private static final Map<String, String> SYMBOLS = pairs("""
            METRE m SQUARE_METRE m2 CUBIC_METRE m3 GRAM g SECOND s KELVIN K DEGREE_CELSIUS °C RADIAN rad STERADIAN sr \
            HERTZ Hz NEWTON N PASCAL Pa JOULE J WATT W VOLT V AMPERE A OHM Ω SIEMENS S FARAD F COULOMB C HENRY H LUMEN lm \
            LUX lx CANDELA cd MOLE mol NANO n MICRO µ MILLI m CENTI c DECI d DECA da HECTO h KILO k MEGA M GIGA G""");

    private final ModelUnits units;
    private final Map<String, Entity> assigned = new HashMap<>();
    private final Map<String, String> ofType = new HashMap<>();
    private final Map<Entity, String> ofUnit = new HashMap<>();

    UnitNames(Building building) {
        this.units = building.units();
        building.project()
                .present("UnitsInContext")
                .flatMap(all -> all.present("Units"))
                .filter(unit -> unit.has("UnitType"))
                .forEach(unit -> assigned.putIfAbsent(unit.text("UnitType"), unit));
    }

    /** Names the unit of one of a property's values; the attribute may hold a unit of its own. */
    String of(StepValue value, Entity property, String attribute) {
        Optional<Entity> own = property.has(attribute) ? property.find(attribute) : Optional.empty();
        if (own.isPresent()) {
            return ofUnit.computeIfAbsent(own.get(), unit -> name(unit, 0));
        }
        return value instanceof StepValue.Typed typed ? ofType.computeIfAbsent(typed.type(), this::ofMeasure) : "";
    }

    private String ofMeasure(String type) {
        Optional<Measure> known = Measure.ofType(type);
        if (known.isPresent() && units.declared(known.get()).isEmpty()) {
            return known.get().symbol();
        }
        Entity unit = assigned.get(
                known.map(Measure::unitType).orElseGet(() -> type.replaceAll("^IFC|POSITIVE|MEASURE$", "") + "UNIT"));
        return unit == null ? "" : name(unit, 0);
    }

    private static String name(Entity unit, int depth) {
        if (unit.is("IfcSIUnit")) {
            return symbol(unit.text("Prefix")) + symbol(unit.text("Name"));
        } else if (unit.is("IfcDerivedUnit")) {
            String above = product(unit, 1, depth);
            String below = product(unit, -1, depth);
            return below.isEmpty()
                    ? above
                    : (above.isEmpty() ? "1" : above) + "/" + (below.contains(" ") ? "(" + below + ")" : below);
        } else if (unit.is("IfcMonetaryUnit")) {
            return unit.text("Currency");
        }
        String name = unit.has("Name") ? unit.text("Name") : "";
        return name.matches("[A-Z_ ]{4,}") ? name.toLowerCase(Locale.ROOT) : name;
    }

    private static String product(Entity derived, int sign, int depth) {
        return derived.present("Elements")
                .filter(factor -> depth < DEEPEST && factor.number("Exponent") * sign > 0)
                .map(factor -> {
                    String base = name(factor.get("Unit"), depth + 1);
                    long power = Math.round(factor.number("Exponent") * sign);
                    return power == 1 ? base : (base.matches(".*\\d") ? "(" + base + ")" : base) + power;
                })
                .collect(Collectors.joining(" "));
    }

    private static String symbol(String name) {
        return SYMBOLS.getOrDefault(name, name.toLowerCase(Locale.ROOT));
    }

    private static Map<String, String> pairs(String text) {
        String[] words = text.split(" ", -1);
        return IntStream.range(0, words.length / 2)
                .boxed()
                .collect(Collectors.toUnmodifiableMap(pair -> words[2 * pair], pair -> words[2 * pair + 1]));
    }
}
