package org.plenum.ifc.authoring;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.plenum.dictionary.Value;
import org.plenum.facility.Span;
import org.plenum.ifc.building.Building;
import org.plenum.ifc.building.DeclaredUnit;
import org.plenum.ifc.building.Measure;
import org.plenum.ifc.building.ModelUnits;
import org.plenum.ifc.building.SiUnit;
import org.plenum.ifc.schema.ValueType;
import org.plenum.ifc.step.Entity;
import org.plenum.ifc.step.StepFile;
import org.plenum.ifc.step.StepValue;
import org.plenum.problem.InputException;
import org.plenum.text.Numbers;
import org.plenum.units.Quantity;
import org.plenum.units.Unit;

/** Writes properties. A measure is in the model's unit; where that is missing or wrong, it carries a unit of its own. */
public final class PropertyWriter {
    private static final int DIGITS = 15;

    private final StepFile file;
    private final ModelUnits modelUnits;
    private final UnitWriter units;
    private final Map<Entity, Optional<DeclaredUnit>> written = new HashMap<>();

    public PropertyWriter(Building building) {
        this.file = building.file();
        this.modelUnits = building.units();
        this.units = new UnitWriter(file);
    }

    /** Writes a single value as an IFC type, such as {@code IfcPowerMeasure}. */
    public Entity single(String name, String type, Value value) {
        Entity property = file.add("IfcPropertySingleValue").set("Name", name);
        return property.set("NominalValue", typed(property, type, value));
    }

    /** Writes a range of which either end may be open. */
    public Entity bounded(String name, String type, Optional<Value> lower, Optional<Value> upper) {
        Entity property = file.add("IfcPropertyBoundedValue").set("Name", name);
        lower.ifPresent(value -> property.set("LowerBoundValue", typed(property, type, value)));
        upper.ifPresent(value -> property.set("UpperBoundValue", typed(property, type, value)));
        return property;
    }

    /** Writes a span of time in a unit of the calendar, whatever the model's unit of time. */
    public Entity span(String name, Span span, Span.Step unit) {
        return file.add("IfcPropertySingleValue")
                .set("Name", name)
                .set("NominalValue", file.typed("IfcTimeMeasure", span.in(unit)))
                .set("Unit", units.unit(unit));
    }

    public Entity enumerated(String name, String value) {
        return file.add("IfcPropertyEnumeratedValue")
                .set("Name", name)
                .set("EnumerationValues", List.of(file.typed("IfcLabel", value)));
    }

    /**
     * Gives a property another number, in the type and the unit that it has. A number without a unit is written as it is.
     *
     * @return false if the property cannot take the value, and is unchanged
     */
    public boolean update(Entity property, Value value) {
        if (!(value instanceof Value.Measure measure)
                || !property.is("IfcPropertySingleValue")
                || !(property.value("NominalValue") instanceof StepValue.Typed old)
                || old.asNumber().isEmpty()) {
            return false;
        }
        Quantity quantity = measure.quantity();
        Optional<DeclaredUnit> unit = modelUnits.unitOf(property, old.type());
        boolean isBare = unit.isEmpty() || quantity.unit().equals(Unit.NONE);
        if (isBare
                ? unit.isEmpty() && !old.type().equals("IfcReal")
                : !quantity.unit().isConvertibleTo(unit.get().unit())) {
            return false;
        }
        property.set(
                "NominalValue",
                real(old.type(), isBare ? quantity.value() : unit.orElseThrow().number(quantity), quantity));
        return true;
    }

    private StepValue typed(Entity property, String type, Value value) {
        if (value instanceof Value.Flag flag) {
            return file.typed(type, flag.value());
        }
        boolean isText =
                file.version().schema().findType(type).map(ValueType::kind).orElse(null) == ValueType.Kind.STRING;
        if (isText || value.asQuantity().isEmpty()) {
            return file.typed(type, value.toString());
        }
        Quantity quantity = value.asQuantity().orElseThrow();
        double number = Measure.ofType(type)
                .map(measure -> measured(property, measure, quantity))
                .orElseGet(() -> plain(type, quantity));
        return real(type, number, quantity);
    }

    /** A conversion leaves noise in the last digits. */
    private StepValue real(String type, double number, Quantity quantity) {
        return file.typed(
                type,
                number == quantity.value()
                        ? number
                        : Numbers.significant(number, DIGITS).doubleValue());
    }

    private double measured(Entity property, Measure measure, Quantity quantity) {
        // A value in kelvin is mostly a difference, which a model's degrees Celsius would shift.
        boolean kelvin =
                measure.equals(Measure.TEMPERATURE) && quantity.unit().symbol().equals("K");
        Optional<DeclaredUnit> declared = kelvin ? Optional.empty() : modelUnits.declared(measure);
        if (declared.isEmpty()) {
            property.set("Unit", kelvin ? units.unit(SiUnit.KELVIN) : units.unit(measure));
        }
        return declared.or(() -> property.find("Unit").flatMap(unit -> written.computeIfAbsent(unit, DeclaredUnit::of)))
                .orElseThrow()
                .number(quantity);
    }

    private static double plain(String type, Quantity quantity) {
        if (type.endsWith("RatioMeasure")) {
            return quantity.in(Unit.NONE).value();
        }
        if (type.endsWith("Measure")
                && !type.equals("IfcCountMeasure")
                && !quantity.unit().symbol().startsWith("dB")) {
            throw new InputException("Plenum knows no unit for an " + type + ". Map the property to IfcReal.");
        }
        return quantity.value();
    }
}
