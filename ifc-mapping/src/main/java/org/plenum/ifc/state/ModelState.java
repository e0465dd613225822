package org.plenum.ifc.state;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.plenum.ifc.building.Building;
import org.plenum.ifc.building.Memberships;
import org.plenum.ifc.building.Place;
import org.plenum.ifc.building.Space;
import org.plenum.ifc.properties.PropertyEditor;
import org.plenum.ifc.properties.StoredValues;
import org.plenum.ifc.step.Entity;

/** The state that a model gives. It remembers what it has read, so it serves one piece of work and is thrown away. */
public final class ModelState {
    private final Building building;
    private final StoredValues values;
    private final Consumer<String> warnings;
    private final Map<Entity, Holder> shared = new LinkedHashMap<>();
    private final Set<StateMapping.Binding> used = new HashSet<>();
    private @Nullable StateMapping mapping;
    private boolean isNewMapping;

    public ModelState(Building building, Consumer<String> warnings) {
        this.building = building;
        this.values = new StoredValues(building);
        this.warnings = warnings;
    }

    /** Takes a mapping in place of the one that the model keeps. */
    public void use(StateMapping other) {
        isNewMapping = !other.isStoredIn(building.project(), values);
        mapping = other;
    }

    /** Returns what gives an element its state where it stands. */
    public Chain around(Entity element) {
        return around(Optional.of(element), building.container(element), Memberships.systemsOf(element));
    }

    /** Returns what would give a product its state in that place and those systems. */
    public Chain around(Optional<Entity> element, Optional<Place> place, List<Entity> systems) {
        return chain(element.map(own -> new Holder(this, Level.ELEMENT, own, Optional.empty())), place, systems);
    }

    /** Does the same for an element whose own sets of state values are known. */
    public Chain around(Entity element, List<Entity> sets, Optional<Place> place, List<Entity> systems) {
        return chain(Optional.of(new Holder(this, element, sets)), place, systems);
    }

    private Chain chain(Optional<Holder> element, Optional<Place> place, List<Entity> systems) {
        List<Holder> holders = new ArrayList<>(3);
        element.ifPresent(holders::add);
        if (place.orElse(null) instanceof Space space) {
            holders.add(space(space));
        }
        systems.forEach(system -> holders.add(system(system)));
        return new Chain(holders);
    }

    public Holder space(Space space) {
        return shared.computeIfAbsent(
                building.entity(space), entity -> new Holder(this, Level.SPACE, entity, Optional.of(space)));
    }

    public Holder system(Entity system) {
        return shared.computeIfAbsent(system, same -> new Holder(this, Level.SYSTEM, system, Optional.empty()));
    }

    /** Returns the spaces and systems that were met so far. */
    public Collection<Holder> sharedHolders() {
        return Collections.unmodifiableCollection(shared.values());
    }

    /** Returns the bindings that have given no value so far. */
    public List<StateMapping.Binding> idleBindings() {
        return mapping().bindings().stream()
                .filter(binding -> !used.contains(binding))
                .toList();
    }

    /** Tells whether the mapping, a space or a system waits to be written. */
    public boolean isChanged() {
        return isNewMapping || shared.values().stream().anyMatch(Holder::isChanged);
    }

    /** Writes the mapping, and the changes to spaces and systems. */
    public void write(PropertyEditor editor) {
        if (isNewMapping) {
            mapping().store(building.project(), values, editor);
            isNewMapping = false;
        }
        shared.values().forEach(holder -> holder.write(editor));
    }

    StateMapping mapping() {
        if (mapping == null) {
            mapping = StateMapping.storedIn(building.project(), values);
        }
        return mapping;
    }

    Building building() {
        return building;
    }

    StoredValues values() {
        return values;
    }

    void noteUseOf(StateMapping.Binding binding) {
        used.add(binding);
    }

    void warn(String warning) {
        warnings.accept(warning);
    }
}
