package org.plenum.ifc.state;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import org.plenum.dictionary.Property;
import org.plenum.dictionary.Value;
import org.plenum.function.SystemState;
import org.plenum.ifc.building.Building;
import org.plenum.ifc.building.Memberships;
import org.plenum.ifc.properties.PropertyEditor;
import org.plenum.ifc.properties.StoredValues;
import org.plenum.ifc.step.Entity;
import org.plenum.text.Names;

/** Makes a model give its products the state that they are placed in, and writes as little for it as it can. */
public final class Settling {
    private final ModelState state;
    private final PropertyEditor editor;
    private final Consumer<String> warnings;

    public Settling(Building building, PropertyEditor editor, Consumer<String> warnings) {
        this.state = new ModelState(building, warning -> {});
        this.editor = editor;
        this.warnings = warnings;
    }

    /** A system takes what it lacks. What differs from the space's or the system's becomes the element's own. */
    public void product(Entity element, List<Property> properties, Map<String, Value> values) {
        Chain chain = state.around(element);
        for (Property property : properties) {
            Value value = values.get(property.id());
            if (value != null) {
                settle(chain, property, value);
            }
        }
        chain.element().write(editor);
        state.write(editor);
    }

    /** Gives a system those values of a state that belong to a system. */
    public void system(Entity system, List<Property> properties, SystemState given) {
        Holder holder = state.system(system);
        List<String> changed = new ArrayList<>();
        for (Property property : properties) {
            String name = property.id();
            given.valueOf(property)
                    .filter(value -> belongsToSystem(property) && !holder.gives(name, value))
                    .ifPresent(value -> {
                        if (holder.gives(name)) {
                            changed.add(name);
                        } else {
                            keepOthers(holder, name, value);
                        }
                        holder.set(name, value);
                    });
        }
        state.write(editor);
        if (!changed.isEmpty()) {
            warnings.accept("the system " + holder.name() + " now has another " + Names.listed(changed)
                    + ". Recalculate if it has other products too.");
        }
    }

    private void settle(Chain chain, Property property, Value value) {
        String name = property.id();
        Holder own = chain.element();
        Optional<Holder> above = chain.inherited().giver(name);
        if (own.gives(name, value)) {
            return;
        }
        if (above.filter(holder -> holder.gives(name, value)).isPresent()) {
            own.unset(name);
        } else if (above.filter(holder -> holder.level() == Level.SYSTEM).isPresent()) {
            warnings.accept("the system " + above.get().name() + " has another " + name
                    + ", so the one given is the product's own. Recalculate to change the whole system's.");
        }
        Optional<Holder> giver = chain.giver(name);
        if (giver.isPresent() && !giver.get().gives(name, value)) {
            own.set(name, value);
        } else if (giver.isEmpty()
                && belongsToSystem(property)
                && !chain.at(Level.SYSTEM).isEmpty()) {
            Holder system = chain.at(Level.SYSTEM).get(0);
            keepOthers(system, name, value);
            system.set(name, value);
        }
    }

    /** A member that went by its own last calculation must not change because another joins it. */
    private void keepOthers(Holder system, String name, Value value) {
        for (Entity member : Memberships.membersOf(system.entity())) {
            Value last = LastCalculation.read(member, state.values())
                    .performance()
                    .state()
                    .get(name);
            Chain chain = state.around(member);
            if (last != null
                    && !StoredValues.same(value, last)
                    && chain.giver(name).isEmpty()) {
                chain.element().set(name, last);
                chain.element().write(editor);
            }
        }
    }

    private static boolean belongsToSystem(Property property) {
        return Level.homeOf(property.id(), property.role()) == Level.SYSTEM;
    }
}
