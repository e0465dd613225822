package org.plenum.ifc.building;

import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.plenum.ifc.step.Entity;
import org.plenum.units.Quantity;

/** A part of a building that can hold products. */
public abstract sealed class Place permits Space, Storey {
    private final Entity entity;
    private final ModelUnits units;
    private final String globalId;
    private final String name;
    private final String longName;

    Place(Entity entity, ModelUnits units) {
        this.entity = entity;
        this.units = units;
        this.globalId = entity.text("GlobalId");
        this.name = entity.text("Name");
        this.longName = entity.text("LongName");
    }

    public String globalId() {
        return globalId;
    }

    /** Returns the name, which for a space is often its number. It may be empty. */
    public String name() {
        return name;
    }

    /** Returns the long name, such as {@code Kitchen}. It may be empty. */
    public String longName() {
        return longName;
    }

    /** Returns a number from one of its property sets, with its unit. */
    public Optional<Quantity> quantity(String set, String property) {
        return Optional.ofNullable(PropertySets.find(entity, set).get(property)).flatMap(units::quantity);
    }

    Entity entity() {
        return entity;
    }

    @Override
    public final boolean equals(@Nullable Object other) {
        return other instanceof Place place && place.entity.equals(entity);
    }

    @Override
    public final int hashCode() {
        return entity.hashCode();
    }

    /** Returns its names as a drawing would show them, such as {@code A103 Kitchen}. */
    @Override
    public String toString() {
        String names = (name().equals(longName()) ? name() : name() + " " + longName()).strip();
        return names.isEmpty() ? globalId() : names;
    }
}
