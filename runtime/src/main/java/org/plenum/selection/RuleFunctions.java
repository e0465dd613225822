package org.plenum.selection;

import java.math.BigInteger;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Function;
import java.util.function.IntUnaryOperator;
import org.plenum.problem.InputException;

/**
 * The makers' rule functions that range over too many combinations to be tried in advance. They are asked as needed,
 * always together with what the tree, the listing and the other rules allow.
 */
final class RuleFunctions {
    /** An exact count asks about each combination of the functions' variables that is still open. */
    private static final int MOST_COUNTED = 5_000;

    private static final int MOST_STEPS = 20_000;

    private final List<Rule.Completes> functions;
    private final List<Variable> variables;
    private final Function<ProductIndex, Survey.Outcome> declared;

    RuleFunctions(List<Rule.Completes> functions, Function<ProductIndex, Survey.Outcome> declared) {
        this.functions = List.copyOf(functions);
        this.variables = functions.stream()
                .flatMap(function -> function.variables().stream())
                .distinct()
                .toList();
        this.declared = declared;
    }

    boolean isEmpty() {
        return functions.isEmpty();
    }

    /** Returns the values that lead to a product; each product found on the way vouches for all its values. */
    ValueSet possible(Variable variable, ProductIndex within, ValueSet candidates) {
        BitSet possible = new BitSet();
        candidates.stream()
                .filter(value -> !possible.get(value))
                .forEachOrdered(value -> witness(within.with(variable, value)).ifPresent(found -> {
                    possible.set(value);
                    if (!variables.contains(variable)) {
                        declared.apply(within.and(found)).of(variable).addTo(possible);
                    }
                }));
        return ValueSet.owning(possible);
    }

    /** Returns values of the functions' variables with which a product exists, if there are any. */
    Optional<ProductIndex> witness(ProductIndex within) {
        return search(within, new AtomicInteger());
    }

    Count count(ProductIndex within) {
        Survey.Outcome outcome = declared.apply(within);
        double open = variables.stream()
                .mapToDouble(variable -> outcome.of(variable).size())
                .reduce(1, (a, b) -> a * b);
        if (open <= MOST_COUNTED) {
            return new Count(countEach(within), true);
        }
        return witness(within).isEmpty() ? Count.ZERO : new Count(outcome.count(), false);
    }

    /** Returns the functions that by themselves know no product with these values. */
    List<Rule> refusing(ProductIndex within) {
        return functions.stream()
                .filter(function -> function.function()
                        .apply(given(function, within::single))
                        .isEmpty())
                .map(Rule.class::cast)
                .toList();
    }

    private BigInteger countEach(ProductIndex within) {
        Survey.Outcome outcome = declared.apply(within);
        Optional<Variable> open = outcome.firstOpen(variables);
        if (open.isEmpty()) {
            return !outcome.isEmpty() && acceptAll(outcome) ? outcome.count() : BigInteger.ZERO;
        }
        return outcome.of(open.get()).stream()
                .mapToObj(value -> countEach(within.with(open.get(), value)))
                .reduce(BigInteger.ZERO, BigInteger::add);
    }

    private Optional<ProductIndex> search(ProductIndex within, AtomicInteger steps) {
        if (steps.incrementAndGet() > MOST_STEPS) {
            throw new InputException(
                    functions.get(0).where(),
                    "the rule function's answers keep breaking the other rules, so it is not known whether such a product "
                            + "exists. Choose more values first.");
        }
        Survey.Outcome outcome = declared.apply(within);
        if (outcome.isEmpty()) {
            return Optional.empty();
        }
        Optional<Variable> open = outcome.firstOpen(variables);
        if (open.isEmpty()) {
            return acceptAll(outcome) ? Optional.of(settled(outcome)) : Optional.empty();
        }
        ProductIndex proposed = ProductIndex.OPEN;
        for (Rule.Completes function : functions) {
            Optional<List<String>> answer = function.function().apply(given(function, outcome));
            if (answer.isEmpty()) {
                return Optional.empty();
            }
            proposed = proposed.and(asIndex(function, answer.get()));
        }
        Survey.Outcome withProposal = declared.apply(within.and(proposed));
        if (!withProposal.isEmpty() && withProposal.firstOpen(variables).isEmpty() && acceptAll(withProposal)) {
            return Optional.of(settled(withProposal));
        }
        for (int value : outcome.of(open.get()).stream().toArray()) {
            Optional<ProductIndex> found = search(within.with(open.get(), value), steps);
            if (found.isPresent()) {
                return found;
            }
        }
        return Optional.empty();
    }

    private boolean acceptAll(Survey.Outcome settled) {
        return functions.stream().allMatch(function -> function.accepts(given(function, settled)));
    }

    private ProductIndex settled(Survey.Outcome outcome) {
        ProductIndex index = ProductIndex.OPEN;
        for (Variable variable : variables) {
            index = index.with(variable, outcome.of(variable));
        }
        return index;
    }

    private static List<String> given(Rule.Completes function, Survey.Outcome outcome) {
        return given(function, position -> {
            ValueSet values = outcome.possible().get(position);
            return values.size() == 1 ? values.first() : -1;
        });
    }

    private static List<String> given(Rule.Completes function, IntUnaryOperator settled) {
        return function.variables().stream()
                .map(variable -> {
                    int value = settled.applyAsInt(variable.position());
                    return value < 0 ? Rule.Completes.OPEN : Rule.Completes.text(variable, value);
                })
                .toList();
    }

    /** An answer that is no value of its variable leaves that place open. */
    private static ProductIndex asIndex(Rule.Completes function, List<String> answer) {
        ProductIndex index = ProductIndex.OPEN;
        for (int i = 0; i < answer.size(); i++) {
            Variable variable = function.variables().get(i);
            OptionalInt value = answer.get(i).equals(Rule.Completes.NONE)
                    ? OptionalInt.of(variable.none())
                    : variable.numberOf(answer.get(i));
            index = value.isPresent() ? index.with(variable, value.getAsInt()) : index;
        }
        return index;
    }
}
