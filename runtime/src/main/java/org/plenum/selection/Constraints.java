package org.plenum.selection;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.plenum.problem.InputException;
import org.plenum.text.Names;

/** Translates a series' tree and rules into decision diagrams. */
final class Constraints {
    /** A formula is tried on every combination of the values that it names. */
    private static final long MOST_FOR_FORMULA = 1_000_000;

    /** A maker's function over more combinations than this is asked as needed instead. */
    private static final long MOST_FOR_FUNCTION = 20_000;

    private final SelectionTree tree;
    private final Diagrams diagrams;

    Constraints(SelectionTree tree, Diagrams diagrams) {
        this.tree = tree;
        this.diagrams = diagrams;
    }

    /** Returns the combinations in which just the variables that apply have a value, and one that their place offers. */
    Node ofTree() {
        Map<Variable, Node> applies = new HashMap<>();
        Node fitting = offered(tree.roots(), ProductIndex.OPEN, applies);
        for (Variable variable : tree.variables()) {
            Node none = diagrams.of(ProductIndex.OPEN.with(variable, variable.none()));
            fitting = diagrams.and(fitting, diagrams.or(applies.getOrDefault(variable, Node.NOTHING), none));
        }
        return fitting;
    }

    /** Returns the combinations that keep the rule, unless it is a function with too many to try. */
    Optional<Node> of(Rule rule) {
        if (rule instanceof Rule.Never never) {
            return Optional.of(diagrams.not(diagrams.of(never.index())));
        }
        if (rule instanceof Rule.Implies implies) {
            return Optional.of(implies(implies.when(), diagrams.of(orNotApplying(implies.then()))));
        }
        if (rule instanceof Rule.Holds holds) {
            return Optional.of(implies(holds.when(), tabulated(holds)));
        }
        Rule.Completes function = (Rule.Completes) rule;
        if (combinations(function.variables()) > MOST_FOR_FUNCTION) {
            return Optional.empty();
        }
        Node fitting = ofTree();
        List<Variable> optional = function.variables().stream()
                .filter(variable -> !diagrams.completions(fitting, ProductIndex.OPEN.with(variable, variable.none()))
                        .isNothing())
                .toList();
        return Optional.of(diagrams.of(
                function.variables(),
                values -> function.variables().stream()
                                .allMatch(variable -> applies(variable, values) || optional.contains(variable))
                        && function.accepts(texts(function.variables(), values))));
    }

    private Node offered(List<SelectionTree.Proxy> proxies, ProductIndex path, Map<Variable, Node> applies) {
        Node fitting = diagrams.of(ProductIndex.OPEN);
        for (SelectionTree.Proxy proxy : proxies) {
            applies.merge(proxy.variable(), diagrams.of(path), diagrams::or);
            Node values = diagrams.of(ProductIndex.OPEN.with(proxy.variable(), proxy.values()));
            fitting = diagrams.and(fitting, implies(path, values));
            for (SelectionTree.Branch branch : proxy.branches()) {
                ProductIndex below = path.with(proxy.variable(), branch.when());
                fitting = diagrams.and(fitting, offered(branch.children(), below, applies));
            }
        }
        return fitting;
    }

    private Node tabulated(Rule.Holds rule) {
        List<Variable> named = rule.variables();
        if (combinations(named) > MOST_FOR_FORMULA) {
            throw new InputException("this rule ranges over more than a million combinations of "
                    + Names.listed(named.stream().map(Variable::name).toList())
                    + ". Split it into rules over fewer properties, or write it as a rule function.");
        }
        // Outside its condition the formula is not asked: it may divide by zero there.
        return diagrams.of(
                named,
                values -> named.stream()
                                .anyMatch(variable ->
                                        !applies(variable, values) || !admits(rule.when(), variable, values))
                        || rule.test().test(texts(named, values)));
    }

    private Node implies(ProductIndex when, Node then) {
        return diagrams.or(diagrams.not(diagrams.of(when)), then);
    }

    private ProductIndex orNotApplying(ProductIndex index) {
        ProductIndex wider = ProductIndex.OPEN;
        for (Variable variable : tree.variables()) {
            ValueSet values = index.at(variable.position());
            wider = values == null ? wider : wider.with(variable, values.or(variable.only(variable.none())));
        }
        return wider;
    }

    private static boolean admits(ProductIndex index, Variable variable, int[] values) {
        ValueSet admitted = index.at(variable.position());
        return admitted == null || admitted.contains(values[variable.position()]);
    }

    private static boolean applies(Variable variable, int[] values) {
        return values[variable.position()] != variable.none();
    }

    private static List<String> texts(List<Variable> variables, int[] values) {
        return variables.stream()
                .map(variable -> Rule.Completes.text(variable, values[variable.position()]))
                .toList();
    }

    private static double combinations(List<Variable> variables) {
        return variables.stream()
                .mapToDouble(variable -> variable.values().size())
                .reduce(1, (a, b) -> a * b);
    }
}
