package org.plenum.selection;

import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import org.plenum.problem.Location;
import org.plenum.text.Names;

/**
 * The order in which a series' selection properties are chosen, and which of them apply (4.2).
 *
 * @param variables by position
 * @param roots what can be chosen first, in any order
 */
public record SelectionTree(List<Variable> variables, List<Proxy> roots) {
    /**
     * One place of a variable in the tree.
     *
     * @param values those that it can take at this place
     * @param branches what applies below it: under an inclusive proxy one branch for all its values, under an exclusive
     *     one a branch for each case
     */
    public record Proxy(Variable variable, ValueSet values, List<Branch> branches, Location where) {
        public Proxy {
            branches = List.copyOf(branches);
        }
    }

    /** The children that apply when their parent has one of these values. */
    public record Branch(ValueSet when, List<Proxy> children) {
        public Branch {
            children = List.copyOf(children);
        }
    }

    public SelectionTree {
        variables = List.copyOf(variables);
        roots = List.copyOf(roots);
    }

    public Optional<Variable> find(String name) {
        return variables.stream()
                .filter(variable -> Names.same(variable.name(), name))
                .findFirst();
    }

    /** Returns the variables at the root or below a value that is settled, given what is still possible for each. */
    public List<Variable> reached(Function<Variable, ValueSet> possible) {
        Set<Variable> reached = new LinkedHashSet<>();
        reach(roots, possible, reached);
        return List.copyOf(reached);
    }

    private static void reach(List<Proxy> proxies, Function<Variable, ValueSet> possible, Set<Variable> reached) {
        for (Proxy proxy : proxies) {
            reached.add(proxy.variable());
            ValueSet left = possible.apply(proxy.variable());
            for (Branch branch : proxy.branches()) {
                if (left.size() == 1 && branch.when().contains(left.first())) {
                    reach(branch.children(), possible, reached);
                }
            }
        }
    }
}
