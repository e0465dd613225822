package org.plenum.ifc.placement;

import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import org.plenum.dictionary.Property;
import org.plenum.function.Performance;
import org.plenum.function.SystemState;
import org.plenum.ifc.building.Building;
import org.plenum.ifc.building.Memberships;
import org.plenum.ifc.building.Place;
import org.plenum.ifc.properties.PropertyEditor;
import org.plenum.ifc.state.Chain;
import org.plenum.ifc.state.ModelState;
import org.plenum.ifc.state.Settling;
import org.plenum.ifc.step.Entity;
import org.plenum.text.Names;

/** Gives a product that comes into a model the state that holds there, and has the model keep what was said anew. */
final class DesignStates {
    private final Building building;
    private final Systems systems;
    private final PropertyEditor editor;

    /** The states of systems that are yet to be made, by their names. */
    private final Map<String, SystemState> announced = new HashMap<>();

    private final Set<String> warned = new HashSet<>();

    DesignStates(Building building, Systems systems, PropertyEditor editor) {
        this.building = building;
        this.systems = systems;
        this.editor = editor;
    }

    /** Returns what gives an element its state, or would give it in another place or system. */
    Chain around(Optional<Entity> element, Optional<Place> place, Optional<String> system, Consumer<String> warnings) {
        List<Entity> groups = system.isPresent()
                ? systems.find(system.get()).stream().toList()
                : element.map(Memberships::systemsOf).orElse(List.of());
        return new ModelState(building, warnings)
                .around(element, place.or(() -> element.flatMap(building::container)), groups);
    }

    /** Returns what the model gives for those properties of an order's state that the order leaves open. */
    SystemState offered(Order order, Optional<Entity> element, Optional<Place> place) {
        List<Property> open = order.product().series().stateProperties().stream()
                .filter(property ->
                        Names.find(order.designState().values(), property.id()).isEmpty())
                .toList();
        return open.isEmpty()
                ? SystemState.EMPTY
                : around(element, place, order.system(), order::warn).state(open, order::warn);
    }

    Order completed(Order order, Optional<Entity> element, Optional<Place> place) {
        return order.at(order.product().completed(order.designState(), offered(order, element, place)));
    }

    /** Gives a system a state, now or when it is made. */
    void announce(String system, List<Property> properties, SystemState state, Consumer<String> warnings) {
        systems.find(system)
                .ifPresentOrElse(
                        known -> new Settling(building, editor, warnings).system(known, properties, state),
                        () -> announced.put(Names.key(system), state));
    }

    /** Has the model give an element, which is in its place and its systems, the state that it was calculated in. */
    void settle(Entity element, Order order, Performance performance) {
        List<Property> properties = order.product().series().stateProperties();
        order.system()
                .ifPresent(system -> Optional.ofNullable(announced.remove(Names.key(system)))
                        .ifPresent(state -> announce(system, properties, state, order::warn)));
        new Settling(building, editor, warning -> {
                    if (warned.add(warning)) {
                        order.warn(warning);
                    }
                })
                .product(element, properties, performance.state());
    }
}
