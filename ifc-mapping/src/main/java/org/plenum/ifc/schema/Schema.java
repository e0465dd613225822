package org.plenum.ifc.schema;

import java.util.Locale;
import java.util.Map;
import java.util.Optional;

/** The entities and named types of one EXPRESS schema. Names are found in any letter case. */
public final class Schema {
    private final Map<String, EntityType> entities;
    private final Map<String, ValueType> types;

    Schema(Map<String, EntityType> entities, Map<String, ValueType> types) {
        this.entities = Map.copyOf(entities);
        this.types = Map.copyOf(types);
    }

    public Optional<EntityType> findEntity(String name) {
        EntityType exact = entities.get(name);
        return Optional.ofNullable(exact != null ? exact : entities.get(key(name)));
    }

    /** Returns what a named type, such as {@code IfcLabel}, comes down to. */
    public Optional<ValueType> findType(String name) {
        ValueType exact = types.get(name);
        return Optional.ofNullable(exact != null ? exact : types.get(key(name)));
    }

    static String key(String name) {
        return name.toUpperCase(Locale.ROOT);
    }
}
