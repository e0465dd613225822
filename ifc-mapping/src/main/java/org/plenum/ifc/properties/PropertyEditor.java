package org.plenum.ifc.properties;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import org.plenum.dictionary.Value;
import org.plenum.ifc.authoring.Author;
import org.plenum.ifc.authoring.Eraser;
import org.plenum.ifc.authoring.PropertyWriter;
import org.plenum.ifc.step.Entity;
import org.plenum.text.Names;

/** Changes an object's or a type's properties in their place. What it shares with others is copied first. */
public final class PropertyEditor {
    private static final String DEFINES = "IfcRelDefinesByProperties";
    private static final String DEFINITION = "RelatingPropertyDefinition";
    private static final String OF_TYPE = "HasPropertySets";
    private static final String PROPERTIES = "HasProperties";

    private final Author author;
    private final Eraser eraser;
    private final PropertyWriter writer;
    private final ValueWriter values;

    public PropertyEditor(Author author, Eraser eraser, PropertyWriter writer, ValueWriter values) {
        this.author = author;
        this.eraser = eraser;
        this.writer = writer;
        this.values = values;
    }

    /** Opens the set of that name, which is made when it gets its first property. */
    public OwnSet open(Entity owner, String name) {
        return new OwnSet(owner, name);
    }

    /** One object's set. A faulty model may give it several of one name, which count as one. */
    public final class OwnSet {
        private final Entity owner;
        private final String name;
        private final List<Entity> sets = new ArrayList<>();

        private OwnSet(Entity owner, String name) {
            this.owner = owner;
            this.name = name;
            if (owner.is("IfcTypeObject")) {
                owner.present(OF_TYPE)
                        .filter(this::isIt)
                        .toList()
                        .forEach(set -> sets.add(isSharedByType(set) ? copyOnType(set) : set));
            }
            for (Entity relation : owner.referrers(DEFINES, "RelatedObjects")) {
                relation.first(DEFINITION, this::isIt)
                        .ifPresent(set -> sets.add(isShared(relation, set) ? copy(relation, set) : set));
            }
        }

        /** Makes the set hold the values that it is to have, and writes only those that differ from what it has. */
        public OwnSet change(Map<String, Value> has, Map<String, Value> wanted) {
            Map<String, Value> old = StoredValues.flat(has);
            Map<String, Value> leaves = StoredValues.flat(wanted);
            leaves.forEach((path, value) -> {
                if (!StoredValues.same(value, old.get(path))) {
                    put(path, value);
                }
            });
            old.keySet().stream().filter(path -> !leaves.containsKey(path)).forEach(this::drop);
            return this;
        }

        public void put(String property, Value value) {
            put(property, value, () -> values.property(property, value));
        }

        /** Gives a property a value. The supplier writes it anew if it is missing, shared or of another kind. */
        public void put(String property, Value value, Supplier<Entity> fresh) {
            for (Entity set : sets) {
                Optional<Entity> old = find(set, property);
                if (old.isPresent()) {
                    if (isShared(old.get()) || !writer.update(old.get(), value)) {
                        set.append(PROPERTIES, fresh.get());
                        eraser.detach(set, old.get());
                        eraser.tidy(old.get());
                    }
                    return;
                }
            }
            if (sets.isEmpty()) {
                sets.add(author.newSet(owner, name, List.of(fresh.get())));
            } else {
                sets.get(0).append(PROPERTIES, fresh.get());
            }
        }

        /** Removes a property, and the set with its last one. */
        public void drop(String property) {
            sets.forEach(set -> find(set, property).ifPresent(old -> {
                eraser.detach(set, old);
                eraser.tidy(old);
            }));
            sets.removeIf(set -> !set.exists());
        }

        public void describe(String description) {
            sets.forEach(set -> set.set("Description", description));
        }

        private boolean isIt(Entity set) {
            return set.is("IfcPropertySet") && set.text("Name").equals(name);
        }

        private Entity copyOnType(Entity set) {
            Entity own = author.newSet(owner, name, set.all(PROPERTIES)).set("Description", set.value("Description"));
            owner.drop(OF_TYPE, set);
            return own;
        }

        private Entity copy(Entity relation, Entity set) {
            Entity own = author.newSet(owner, name, set.all(PROPERTIES)).set("Description", set.value("Description"));
            relation.present(DEFINITION)
                    .filter(other -> !other.equals(set))
                    .forEach(other -> author.rooted(DEFINES)
                            .set("RelatedObjects", List.of(owner))
                            .set(DEFINITION, other));
            eraser.detach(relation, owner);
            return own;
        }
    }

    private static Optional<Entity> find(Entity set, String property) {
        return set.first(PROPERTIES, one -> Names.same(one.text("Name"), property));
    }

    private static boolean isShared(Entity relation, Entity set) {
        return relation.value("RelatedObjects").items().size() > 1
                || set.referrers(DEFINES, DEFINITION).size() > 1
                || !set.referrers("IfcTypeObject", OF_TYPE).isEmpty();
    }

    private static boolean isSharedByType(Entity set) {
        return set.referrers("IfcTypeObject", OF_TYPE).size() > 1
                || !set.referrers(DEFINES, DEFINITION).isEmpty();
    }

    private static boolean isShared(Entity property) {
        return property.referrers("IfcPropertySet", PROPERTIES).size() > 1
                || !property.referrers("IfcComplexProperty", PROPERTIES).isEmpty();
    }
}
