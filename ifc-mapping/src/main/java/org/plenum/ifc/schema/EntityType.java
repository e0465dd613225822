package org.plenum.ifc.schema;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** An entity of a schema, with what it inherits. */
public final class EntityType {
    private final String name;
    private final boolean isAbstract;
    private final @Nullable EntityType supertype;
    private final List<Attribute> attributes;
    private final Map<String, Attribute> byName = new HashMap<>();

    EntityType(String name, boolean isAbstract, @Nullable EntityType supertype, List<Attribute> attributes) {
        this.name = name;
        this.isAbstract = isAbstract;
        this.supertype = supertype;
        this.attributes = List.copyOf(attributes);
        attributes.forEach(attribute -> byName.put(attribute.name(), attribute));
    }

    /** Stands for a keyword that the schema does not have. Such entities are carried along unread. */
    public static EntityType unknown(String keyword) {
        return new EntityType(keyword, false, null, List.of());
    }

    public String name() {
        return name;
    }

    public boolean isAbstract() {
        return isAbstract;
    }

    public Optional<EntityType> supertype() {
        return Optional.ofNullable(supertype);
    }

    /** Tells whether this is the entity that the schema spells so, or one of its subtypes. */
    public boolean is(String entity) {
        return name.equals(entity) || (supertype != null && supertype.is(entity));
    }

    /** Returns the attributes in the order of the record. */
    public List<Attribute> attributes() {
        return attributes;
    }

    public Optional<Attribute> attribute(String attribute) {
        return Optional.ofNullable(byName.get(attribute));
    }

    @Override
    public String toString() {
        return name;
    }
}
