package org.plenum.ifc.step;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.plenum.ifc.schema.Attribute;
import org.plenum.ifc.schema.EntityType;
import org.plenum.problem.InputException;
import org.plenum.problem.Location;

/**
 * An entity of a file, whose attributes are named as in the schema. It always shows the file's latest edit.
 *
 * <p>What is asked of a faulty entity is refused with its line and number.
 */
public final class Entity {
    private final StepFile file;
    private final int id;
    private final EntityType type;

    /** Kept only if the record is long: a short one is soon parsed again, and a large model's entities are many. */
    private @Nullable List<StepValue> parsed;

    Entity(StepFile file, int id, EntityType type) {
        this.file = file;
        this.id = id;
        this.type = type;
    }

    public StepFile file() {
        return file;
    }

    public int id() {
        return id;
    }

    public EntityType type() {
        return type;
    }

    public boolean is(String entity) {
        return type.is(entity);
    }

    public boolean has(String attribute) {
        return type.attribute(attribute).isPresent();
    }

    /** Returns the attribute's value. Records that stop short, as those of early drafts of a schema do, have it unset. */
    public StepValue value(String attribute) {
        int index = attribute(attribute).index();
        List<StepValue> values = values();
        return index < values.size() ? values.get(index) : StepValue.Absent.UNSET;
    }

    /** Returns a string or a literal; it is empty if the attribute is unset. */
    public String text(String attribute) {
        return value(attribute).asText().orElse("");
    }

    public double number(String attribute) {
        return value(attribute).asNumber().orElseThrow(() -> fault("has no number for its " + attribute));
    }

    /** Returns the numbers of a list that stands in this entity. */
    public double[] numbers(StepValue list) {
        List<StepValue> items = list.items();
        double[] numbers = new double[items.size()];
        for (int i = 0; i < numbers.length; i++) {
            numbers[i] = items.get(i).asNumber().orElseThrow(() -> fault("has a list of other things than numbers"));
        }
        return numbers;
    }

    /** Returns the entity that a required attribute refers to. */
    public Entity get(String attribute) {
        return find(attribute).orElseThrow(() -> fault("has no " + attribute));
    }

    public Optional<Entity> find(String attribute) {
        return value(attribute) instanceof StepValue.Reference reference
                ? Optional.of(follow(reference))
                : Optional.empty();
    }

    /** Returns the entities that an attribute refers to, be it one or a list. */
    public List<Entity> all(String attribute) {
        List<Entity> entities = new ArrayList<>();
        for (StepValue item : value(attribute).items()) {
            if (item instanceof StepValue.Reference reference) {
                entities.add(follow(reference));
            }
        }
        return entities;
    }

    /** Returns the entities that an attribute refers to, passing over those that are missing from the file. */
    public Stream<Entity> present(String attribute) {
        return value(attribute).items().stream()
                .map(item -> item instanceof StepValue.Reference reference
                        ? file.find(reference.id()).orElse(null)
                        : null)
                .filter(Objects::nonNull);
    }

    /** Returns the first of those {@link #present} that passes a test. */
    public Optional<Entity> first(String attribute, Predicate<Entity> test) {
        for (StepValue item : value(attribute).items()) {
            Optional<Entity> found = item instanceof StepValue.Reference reference
                    ? file.find(reference.id()).filter(test)
                    : Optional.empty();
            if (found.isPresent()) {
                return found;
            }
        }
        return Optional.empty();
    }

    /** Returns the entities of a type that refer to this one in that attribute. The first call indexes them all. */
    public List<Entity> referrers(String entity, String attribute) {
        return file.referrers(id, entity, attribute);
    }

    /** Sets an attribute to a string, a number, a flag, an entity, a {@link StepValue} or a collection of these. */
    public Entity set(String attribute, Object value) {
        Attribute declared = attribute(attribute);
        StepValue encoded = Encoding.of(value, declared.type(), () -> type.name() + "." + attribute);
        file.change(this, declared, encoded, encoded, value(attribute));
        return this;
    }

    /** Sets an attribute if this schema has it. */
    public Entity offer(String attribute, Object value) {
        return has(attribute) ? set(attribute, value) : this;
    }

    /** Adds an entity to a list or a set. */
    public Entity append(String attribute, Entity item) {
        StepValue reference = new StepValue.Reference(item.id);
        StepValue old = value(attribute);
        StepValue.Aggregate items =
                old instanceof StepValue.Aggregate list ? list : new StepValue.Aggregate(new ArrayList<>(old.items()));
        file.change(this, attribute(attribute), items.plus(reference), reference, StepValue.Absent.UNSET);
        return this;
    }

    /** Takes an entity out of a list or a set. */
    public Entity drop(String attribute, Entity item) {
        StepValue reference = new StepValue.Reference(item.id);
        List<StepValue> items = new ArrayList<>(value(attribute).items());
        items.removeIf(reference::equals);
        StepValue rest = new StepValue.Aggregate(items);
        StepValue kept =
                value(attribute) instanceof StepValue.Typed typed ? new StepValue.Typed(typed.type(), rest) : rest;
        file.change(this, attribute(attribute), kept, StepValue.Absent.UNSET, reference);
        return this;
    }

    /** Returns the entities that refer to this one in any attribute. The first call reads the whole file twice. */
    public Stream<Entity> users() {
        return file.users(id);
    }

    /** Returns the entities that this one refers to in any attribute. */
    public Stream<Entity> references() {
        return values().stream().flatMapToInt(Users::targets).boxed().flatMap(target -> file.find(target).stream());
    }

    /** Takes it out of the file, and leaves to the caller what refers to it. A new reference to it brings it back. */
    public void remove() {
        file.remove(this);
    }

    /** Tells whether an edit has added it. If that edit is undone, its number may go to another. */
    public boolean isAdded() {
        return file.isAdded(id);
    }

    public boolean exists() {
        return !file.isRemoved(id);
    }

    /** Returns its place in the file. */
    public Location where() {
        return file.locate(id);
    }

    /** Returns a refusal that names this entity and its line, and goes on with the problem. */
    public InputException fault(String problem) {
        return new InputException(file.locate(id), this + " " + problem + ".");
    }

    List<StepValue> values() {
        List<StepValue> edited = file.edited(id);
        if (edited != null) {
            return edited;
        }
        return parsed == null ? file.read(this) : parsed;
    }

    void keep(List<StepValue> read) {
        parsed = read;
    }

    private Attribute attribute(String name) {
        Optional<Attribute> found = type.attribute(name);
        if (found.isEmpty()) {
            throw fault("stands where an entity with a " + name + " belongs");
        }
        return found.get();
    }

    private Entity follow(StepValue.Reference reference) {
        return file.find(reference.id())
                .orElseThrow(() -> fault("refers to #" + reference.id() + ", which is not in the file"));
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Entity entity && entity.id == id && entity.file == file;
    }

    @Override
    public int hashCode() {
        return id;
    }

    @Override
    public String toString() {
        return "#" + id + " (" + type + ")";
    }
}
