package org.plenum.ifc.building;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.plenum.ifc.step.Entity;
import org.plenum.ifc.step.StepValue;
import org.plenum.units.Quantity;

/** The units that a project declares. One that does not measure what it claims to is taken as not declared. */
public final class ModelUnits {
    private final Map<String, Entity> assigned = new HashMap<>();
    private final Map<Measure, Optional<DeclaredUnit>> declared = new HashMap<>();

    private final Map<Entity, Optional<DeclaredUnit>> read = new HashMap<>();

    ModelUnits(Entity project) {
        for (Entity unit :
                project.find("UnitsInContext").map(all -> all.all("Units")).orElse(List.of())) {
            if (unit.has("UnitType")) {
                assigned.putIfAbsent(unit.text("UnitType"), unit);
            }
        }
    }

    public Optional<DeclaredUnit> declared(Measure measure) {
        return declared.computeIfAbsent(
                measure,
                same -> Optional.ofNullable(assigned.get(measure.unitType()))
                        .flatMap(DeclaredUnit::of)
                        .filter(unit -> unit.unit().isConvertibleTo(measure.unit())));
    }

    public double metresPerUnit() {
        Entity length = assigned.get(Measure.LENGTH.unitType());
        if (length != null && declared(Measure.LENGTH).isEmpty()) {
            throw length.fault("is the model's unit of length, but does not say how long it is");
        }
        return declared(Measure.LENGTH).map(DeclaredUnit::factor).orElse(1.0);
    }

    public double radiansPerUnit() {
        return declared(Measure.ANGLE).map(DeclaredUnit::factor).orElse(1.0);
    }

    /** Reads a property whose single value is a measure: in its own unit, or the model's, or else in SI. */
    public Optional<Quantity> quantity(Entity property) {
        return property.is("IfcPropertySingleValue") && property.value("NominalValue") instanceof StepValue.Typed typed
                ? quantity(property, typed)
                : Optional.empty();
    }

    /** Reads one of the values of any kind of property in the same way. */
    public Optional<Quantity> quantity(Entity property, StepValue.Typed typed) {
        return typed.asNumber().isEmpty()
                ? Optional.empty()
                : unitOf(property, typed.type())
                        .map(unit -> unit.quantity(typed.asNumber().getAsDouble()));
    }

    private Optional<DeclaredUnit> read(Entity unit) {
        return unit.isAdded() ? DeclaredUnit.of(unit) : read.computeIfAbsent(unit, DeclaredUnit::of);
    }

    /** Returns the unit of a property's numbers, if their type is a measure. */
    public Optional<DeclaredUnit> unitOf(Entity property, String type) {
        Entity owner = property.has("Unit")
                ? property
                : property.find("EnumerationReference").orElse(property);
        return Measure.ofType(type)
                .map(measure -> (owner.has("Unit") ? owner.find("Unit") : Optional.<Entity>empty())
                        .map(own -> read(own)
                                .filter(unit -> unit.unit().isConvertibleTo(measure.unit()))
                                .orElseThrow(() -> property.fault("has a unit that does not fit an " + measure.type())))
                        .or(() -> declared(measure))
                        .orElseGet(() -> new DeclaredUnit(1, measure.unit())));
    }
}
