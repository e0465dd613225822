package org.plenum.ifc.placement;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.plenum.accessory.Composition;
import org.plenum.catalogue.Product;
import org.plenum.dictionary.Property;
import org.plenum.dictionary.Value;
import org.plenum.function.Requirement;
import org.plenum.function.SystemState;
import org.plenum.problem.InputException;
import org.plenum.text.Names;

/** Fills in what was not said about a product from the one that it replaces. */
final class Inheritance {
    private Inheritance() {}

    static Order of(Order given, PlacedProduct old, AccessoryRecord accessories, boolean wasFixed) {
        Product product = given.product();
        SystemState state = given.designState();
        return new Order(
                product,
                Optional.of(state),
                given.system(),
                given.requirements().or(() -> Optional.of(requirements(given, state, old))),
                given.depiction().or(() -> Optional.of(old.type().depiction())),
                given.accessories().or(() -> Optional.of(choices(given, state, old, accessories))),
                given.key().or(old::key),
                given.fixed().or(() -> Optional.of(wasFixed)),
                given.warnings());
    }

    /** Returns the state that the old product was calculated in, with what the model has to say by now. */
    static SystemState state(Order given, PlacedProduct old, SystemState offered) {
        List<Property> properties = given.product().series().stateProperties();
        SystemState all = old.state();
        SystemState kept = all.only(properties);
        List<Property> recorded = properties.stream()
                .filter(property -> kept.values().containsKey(property.id()))
                .toList();
        SystemState known = given.product().completed(kept.with(offered.only(recorded)), offered);
        try {
            given.product().at(known);
        } catch (InputException e) {
            throw new InputException("the state of " + old.name() + " does not suit the new product: " + e.problem());
        }
        List<String> lost = all.values().keySet().stream()
                .filter(name -> !known.values().containsKey(name))
                .toList();
        if (!lost.isEmpty()) {
            given.warn("the product has no use for the old one's " + Names.listed(lost) + ".");
        }
        return known;
    }

    private static List<Requirement> requirements(Order given, SystemState state, PlacedProduct old) {
        if (old.requirements().isEmpty()
                || old.type()
                        .origin()
                        .productClass()
                        .equals(given.product().productClass().id())) {
            Map<String, Value> calculated = given.product().at(state).values();
            for (Requirement requirement : old.requirements()) {
                Names.find(calculated, requirement.property())
                        .or(() -> given.product().value(requirement.property()))
                        .flatMap(Value::asQuantity)
                        .filter(value -> !requirement.isMetBy(value))
                        .ifPresent(value -> given.warn(old.name() + " was sized for " + requirement + ", but now has "
                                + value.rounded() + "."));
            }
            return old.requirements();
        }
        given.warn("the requirements were for another class of product, and are not kept.");
        return List.of();
    }

    private static List<Order.Choice> choices(
            Order given, SystemState state, PlacedProduct old, AccessoryRecord record) {
        List<Order.Choice> wanted = record.choices(old.accessories());
        List<Order.Choice> kept = new ArrayList<>();
        if (!wanted.isEmpty()) {
            Composition composition = Composition.of(given.product(), state);
            for (Order.Choice choice : wanted) {
                try {
                    composition = choice.addTo(composition);
                    kept.add(choice);
                } catch (InputException e) {
                    given.warn("the accessory " + choice.accessory() + " is not kept: " + e.problem());
                }
            }
        }
        return kept;
    }
}
