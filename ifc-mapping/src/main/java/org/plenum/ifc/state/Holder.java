package org.plenum.ifc.state;

import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.plenum.dictionary.Value;
import org.plenum.ifc.building.PropertySets;
import org.plenum.ifc.building.RoomDesign;
import org.plenum.ifc.building.Space;
import org.plenum.ifc.properties.PropertyEditor;
import org.plenum.ifc.step.Entity;
import org.plenum.problem.InputException;
import org.plenum.text.Names;
import org.plenum.units.Quantity;

/**
 * The values that one element, space or system gives, with the changes that wait to be written.
 *
 * <p>A property that the mapping binds comes first, then Plenum's own set, then IFC's standard sets.
 */
public final class Holder {
    /** The set in which people give the state. */
    public static final String SET = "Plenum_SystemState";

    private final ModelState model;
    private final Level level;
    private final Entity entity;
    private final Optional<Space> space;
    private final Map<String, Optional<StateValue>> known = new HashMap<>();

    /** An empty value stands for one that is to go. */
    private final Map<String, Optional<Value>> pending = new LinkedHashMap<>(0);

    private @Nullable Map<String, Entity> own;

    private record Bound(StateMapping.Binding binding, Entity property) {}

    Holder(ModelState model, Level level, Entity entity, Optional<Space> space) {
        this.model = model;
        this.level = level;
        this.entity = entity;
        this.space = space;
    }

    /** Makes an element's holder, whose own sets have been looked up already. */
    Holder(ModelState model, Entity element, List<Entity> sets) {
        this(model, Level.ELEMENT, element, Optional.empty());
        this.own = sets.isEmpty() ? Map.of() : PropertySets.properties(sets);
    }

    public Level level() {
        return level;
    }

    public Entity entity() {
        return entity;
    }

    public String name() {
        return space.map(Space::toString).orElseGet(() -> entity.text("Name"));
    }

    /** Returns its value for a property, and refuses one that cannot be read. */
    public Optional<StateValue> find(String name) {
        Optional<StateValue> found = known.get(name);
        if (found == null) {
            found = bound(name).map(this::read).or(() -> inOwnSet(name)).or(() -> standard(name));
            known.put(name, found);
        }
        return found;
    }

    /** Tells whether it has a property for that name, even one that cannot be read. */
    public boolean gives(String name) {
        try {
            return find(name).isPresent();
        } catch (InputException e) {
            return true;
        }
    }

    /** Tells whether it gives that very value. */
    public boolean gives(String name, Value value) {
        try {
            return find(name).filter(found -> found.means(value)).isPresent();
        } catch (InputException e) {
            return false;
        }
    }

    /** Makes it give a value: in the bound property if it has one, and else in Plenum's set. */
    public void set(String name, Value value) {
        if (!gives(name, value)) {
            String property =
                    bound(name).map(bound -> bound.binding().toString()).orElse(SET + "." + name);
            known.put(name, Optional.of(new StateValue(StateValue.textOf(value), source(property))));
            pending.put(name, Optional.of(value));
        }
    }

    /** Returns the names in Plenum's set, with those that wait to be written. */
    public List<String> names() {
        return Stream.concat(own().keySet().stream(), pending.keySet().stream())
                .distinct()
                .toList();
    }

    /** Takes a value out of Plenum's set. */
    public void unset(String name) {
        if (Names.find(own(), name).isPresent()) {
            known.put(name, bound(name).map(this::read).or(() -> standard(name)));
            pending.put(name, Optional.empty());
        }
    }

    public boolean isChanged() {
        return !pending.isEmpty();
    }

    public void write(PropertyEditor editor) {
        pending.forEach((name, value) -> {
            Optional<Bound> bound = bound(name);
            if (value.isEmpty()) {
                editor.open(entity, SET).drop(name);
            } else if (bound.isEmpty()) {
                editor.open(entity, SET).put(name, value.get());
            } else {
                StateMapping.Binding binding = bound.get().binding();
                editor.open(entity, PropertySets.spelled(entity, binding.set()))
                        .put(bound.get().property().text("Name"), binding.written(value.get()));
            }
        });
        pending.clear();
        own = null;
    }

    StateSource source(String property) {
        String globalId = space.map(Space::globalId).orElseGet(() -> entity.text("GlobalId"));
        return new StateSource(level, name(), globalId, property);
    }

    private Map<String, Entity> own() {
        if (own == null) {
            own = space.map(room -> model.building().properties(room, SET))
                    .orElseGet(() -> PropertySets.find(entity, SET));
        }
        return own;
    }

    private Optional<StateValue> inOwnSet(String name) {
        return Names.find(own(), name)
                .filter(Holder::isFilled)
                .map(property -> new StateValue(text(property), source(SET + "." + name)));
    }

    private Optional<Bound> bound(String name) {
        for (StateMapping.Binding binding : model.mapping().bindings()) {
            if (binding.holds(name, level)) {
                Optional<Entity> property = PropertySets.findWithType(entity, binding.set(), binding.name())
                        .filter(Holder::isFilled);
                if (property.isPresent()) {
                    model.noteUseOf(binding);
                    return Optional.of(new Bound(binding, property.get()));
                }
            }
        }
        return Optional.empty();
    }

    private StateValue read(Bound bound) {
        OptionalDouble number = bound.property().has("NominalValue")
                ? bound.property().value("NominalValue").asNumber()
                : OptionalDouble.empty();
        String text = bound.binding()
                .unit()
                .map(unit -> (number.isPresent()
                                ? new Quantity(number.getAsDouble(), unit)
                                : Quantity.parse(text(bound.property()), unit))
                        .toString())
                .orElseGet(() -> text(bound.property()));
        return new StateValue(text, source(bound.binding().toString()));
    }

    private Optional<StateValue> standard(String name) {
        return space.filter(unused -> name.equals(RoomDesign.ROOM_TEMPERATURE))
                .map(model.building()::design)
                .flatMap(design -> design.temperature(model::warn)
                        .map(value -> new StateValue(
                                value.toString(),
                                source(design.temperatureSource().orElseThrow()))));
    }

    private String text(Entity property) {
        return StateValue.textOf(
                model.values().value(property).orElseThrow(() -> property.fault("is no single value")));
    }

    private static boolean isFilled(Entity property) {
        return !property.has("NominalValue") || RoomDesign.isFilled(property, "NominalValue");
    }
}
