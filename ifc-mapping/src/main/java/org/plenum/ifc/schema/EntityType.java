package org.plenum.ifc.schema;

import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** An entity of a schema, with what it inherits. */
public final class EntityType {
    private final String name;
    private final boolean isAbstract;
    private final @Nullable EntityType supertype;
    private final List<Attribute> attributes;
    private final String keyword;

    // These two are asked for every value that is read.
    private final Map<String, Optional<Attribute>> byName = new HashMap<>();
    private final Set<String> lineage = new HashSet<>();

    EntityType(String name, boolean isAbstract, @Nullable EntityType supertype, List<Attribute> attributes) {
        this.name = name;
        this.isAbstract = isAbstract;
        this.supertype = supertype;
        this.attributes = List.copyOf(attributes);
        attributes.forEach(attribute -> byName.put(attribute.name(), Optional.of(attribute)));
        this.keyword = Schema.key(name);
        lineage.add(name);
        if (supertype != null) {
            lineage.addAll(supertype.lineage);
        }
    }

    /** Stands for a keyword that the schema does not have. Such entities are carried along unread. */
    public static EntityType unknown(String keyword) {
        return new EntityType(keyword, false, null, List.of());
    }

    public String name() {
        return name;
    }

    /** Returns its name as a record spells it. */
    public String keyword() {
        return keyword;
    }

    public boolean isAbstract() {
        return isAbstract;
    }

    public Optional<EntityType> supertype() {
        return Optional.ofNullable(supertype);
    }

    /** Tells whether this is the entity that the schema spells so, or one of its subtypes. */
    public boolean is(String entity) {
        return lineage.contains(entity);
    }

    /** Returns the attributes in the order of the record. */
    public List<Attribute> attributes() {
        return attributes;
    }

    public Optional<Attribute> attribute(String attribute) {
        return byName.getOrDefault(attribute, Optional.empty());
    }

    @Override
    public String toString() {
        return name;
    }
}
