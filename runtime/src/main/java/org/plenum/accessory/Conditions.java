package org.plenum.accessory;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.plenum.catalogue.Accessory;
import org.plenum.catalogue.Product;
import org.plenum.dictionary.Property;
import org.plenum.dictionary.Role;
import org.plenum.dictionary.SimpleType;
import org.plenum.formula.ProductFormula;
import org.plenum.formula.ScriptValues;
import org.plenum.problem.InputException;
import org.plenum.script.ProductValues;

/** Judges the conditions of an accessory for one product in one state. */
record Conditions(Product product, ProductValues values) {

    /** Returns nothing if one of the alternatives holds whole. */
    Optional<Obstacle> against(Accessory member) {
        List<Obstacle> obstacles = new ArrayList<>();
        for (List<ProductFormula> alternative : member.conditions()) {
            // One false condition settles an alternative, whatever is unknown about the others.
            Optional<Obstacle> obstacle = alternative.stream()
                    .flatMap(condition -> against(condition).stream())
                    .min(Comparator.comparing(Obstacle::kind));
            if (obstacle.isEmpty()) {
                return Optional.empty();
            }
            obstacles.add(obstacle.get());
        }
        Optional<Obstacle> open = obstacles.stream().max(Comparator.comparing(Obstacle::kind));
        if (!Obstacle.rulesOut(open)) {
            return open;
        }
        String reasons = obstacles.stream().map(Obstacle::reason).distinct().collect(Collectors.joining(" or "));
        return Optional.of(new Obstacle(Obstacle.Kind.RULED_OUT, "it needs " + reasons + ".", member.where()));
    }

    private Optional<Obstacle> against(ProductFormula condition) {
        try {
            return (Boolean) condition.evaluate(values)
                    ? Optional.empty()
                    : Optional.of(
                            new Obstacle(Obstacle.Kind.RULED_OUT, condition + found(condition), condition.where()));
        } catch (InputException e) {
            boolean onState = condition.readsValues()
                    || named(condition)
                            .anyMatch(property -> property.role().isState() || property.role() == Role.DYNAMIC);
            return Optional.of(
                    Obstacle.of(onState ? Obstacle.Kind.UNDECIDED : Obstacle.Kind.FAULT, e, condition.where()));
        }
    }

    private String found(ProductFormula condition) {
        List<String> found = named(condition)
                .filter(property -> property.type() instanceof SimpleType)
                .map(property -> property.id() + " is "
                        + ScriptValues.fromScript(
                                values.get(List.of(property.id())),
                                property.simpleType().unit(),
                                property))
                .toList();
        return found.isEmpty() ? "" : " (" + String.join(", ", found) + ")";
    }

    private Stream<Property> named(ProductFormula condition) {
        return condition.properties().stream()
                .map(product.productClass()::property)
                .distinct();
    }
}
