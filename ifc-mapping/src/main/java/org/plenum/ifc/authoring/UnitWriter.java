package org.plenum.ifc.authoring;

import java.util.EnumMap;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.stream.Collectors;
import org.plenum.facility.Span;
import org.plenum.ifc.building.Measure;
import org.plenum.ifc.building.SiUnit;
import org.plenum.ifc.step.Entity;
import org.plenum.ifc.step.StepFile;

/** Writes the units that properties carry when the model's own will not do. */
final class UnitWriter {
    private final StepFile file;
    private final Map<SiUnit, Entity> named = new EnumMap<>(SiUnit.class);
    private final Map<Measure, Entity> derived = new HashMap<>();
    private final Map<Span.Step, Entity> steps = new EnumMap<>(Span.Step.class);

    UnitWriter(StepFile file) {
        this.file = file;
    }

    Entity unit(Measure measure) {
        SiUnit first = measure.factors().keySet().iterator().next();
        return first.unitType().equals(measure.unitType())
                ? unit(first)
                : derived.computeIfAbsent(measure, this::derive);
    }

    Entity unit(SiUnit unit) {
        String prefix = unit == SiUnit.GRAM ? "KILO" : "";
        return named.computeIfAbsent(
                unit,
                same -> file.all("IfcSIUnit")
                        .filter(known -> known.text("UnitType").equals(unit.unitType())
                                && known.text("Name").equals(unit.name())
                                && known.text("Prefix").equals(prefix))
                        .findFirst()
                        .orElseGet(() -> {
                            Entity made = file.add("IfcSIUnit")
                                    .set("UnitType", unit.unitType())
                                    .set("Name", unit.name());
                            return prefix.isEmpty() ? made : made.set("Prefix", prefix);
                        }));
    }

    /** Returns a unit such as the month, by its mean length. */
    Entity unit(Span.Step step) {
        return steps.computeIfAbsent(
                step,
                same -> file.all("IfcConversionBasedUnit")
                        .filter(known -> known.text("UnitType").equals(SiUnit.SECOND.unitType())
                                && known.text("Name").equals(step.word()))
                        .findFirst()
                        .orElseGet(() -> convert(step)));
    }

    private Entity convert(Span.Step step) {
        Entity dimensions = file.add("IfcDimensionalExponents");
        dimensions.type().attributes().forEach(exponent -> dimensions.set(exponent.name(), 0));
        Entity factor = file.add("IfcMeasureWithUnit")
                .set("ValueComponent", file.typed("IfcTimeMeasure", step.seconds()))
                .set("UnitComponent", unit(SiUnit.SECOND));
        return file.add("IfcConversionBasedUnit")
                .set("Dimensions", dimensions.set("TimeExponent", 1))
                .set("UnitType", SiUnit.SECOND.unitType())
                .set("Name", step.word())
                .set("ConversionFactor", factor);
    }

    private Entity derive(Measure measure) {
        Map<Entity, Double> factors = new LinkedHashMap<>();
        measure.factors().forEach((unit, exponent) -> factors.put(unit(unit), exponent.doubleValue()));
        return file.all("IfcDerivedUnit")
                .filter(known -> known.text("UnitType").equals(measure.unitType())
                        && factors(known).equals(factors))
                .findFirst()
                .orElseGet(() -> {
                    Entity made = file.add("IfcDerivedUnit").set("UnitType", measure.unitType());
                    factors.forEach((unit, exponent) -> made.append(
                            "Elements",
                            file.add("IfcDerivedUnitElement").set("Unit", unit).set("Exponent", exponent)));
                    return made;
                });
    }

    private static Map<Entity, Double> factors(Entity unit) {
        return unit.all("Elements").stream()
                .collect(Collectors.toMap(
                        element -> element.get("Unit"), element -> element.number("Exponent"), Double::sum));
    }
}
