package org.plenum.catalogue;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.plenum.dictionary.Property;
import org.plenum.dictionary.Value;
import org.plenum.function.SystemState;
import org.plenum.problem.InputException;
import org.plenum.selection.Combination;
import org.plenum.selection.Variable;
import org.plenum.selection.Variants;
import org.plenum.text.Names;

/** Some products of one series, at least one unless it has just been narrowed. */
record Subset(Catalogue catalogue, Series series, Variants variants) {
    /** Products that give the same answer to a question, and the one of them that was asked. */
    record Part<T>(Subset subset, Product asked, T answer) {}

    static Stream<Subset> allOf(Catalogue catalogue) {
        return catalogue.series().stream()
                .map(series -> new Subset(
                        catalogue, series, series.definition().configuration().variants()));
    }

    Subset narrowed(UnaryOperator<Variants> step) {
        return new Subset(catalogue, series, step.apply(variants));
    }

    boolean hasProducts() {
        return !variants.isEmpty();
    }

    Stream<Product> first(int limit) {
        return variants.first(limit).stream().map(combination -> new Product(catalogue, series, combination));
    }

    /** Divides these products by the value that the catalogue gives them for a property. */
    List<Part<Optional<String>>> byValueOf(Property property) {
        return split(SystemState.EMPTY, values -> values.find(property).map(Value::canonical));
    }

    /**
     * Asks all these products a question, without asking each. One product is asked, and its answer holds for all that
     * agree with it in the variables that the answer depended on. The rest are divided, and treated likewise.
     */
    <T> List<Part<T>> split(SystemState state, Function<Evaluation, T> question) {
        return split(state, question, Patience.AMPLE);
    }

    <T> List<Part<T>> split(SystemState state, Function<Evaluation, T> question, Patience patience) {
        List<Part<T>> parts = new ArrayList<>();
        Deque<Variants> waiting = new ArrayDeque<>(List.of(variants));
        while (!waiting.isEmpty()) {
            Variants alike = waiting.pop();
            Optional<Combination> typical = alike.withPresets().first();
            if (typical.isEmpty()) {
                continue;
            }
            Product product = new Product(catalogue, series, typical.get());
            Evaluation evaluation = product.evaluation(state);
            T answer = question.apply(evaluation);
            for (Variable variable :
                    evaluation.usedVariables().stream().filter(alike::isOpen).toList()) {
                int value = typical.get().numberOf(variable);
                waiting.push(alike.without(variable, value));
                alike = alike.with(variable, value);
            }
            parts.add(new Part<>(new Subset(catalogue, series, alike), product, answer));
            if (patience.isExhausted(parts, variants)) {
                throw new InputException("more than " + patience.most() + " products of " + series.id()
                        + " would have to be calculated. Choose some of "
                        + Names.listed(evaluation.usedVariables().stream()
                                .filter(variants::isOpen)
                                .map(Variable::name)
                                .toList())
                        + " first.");
            }
        }
        return parts;
    }
}
