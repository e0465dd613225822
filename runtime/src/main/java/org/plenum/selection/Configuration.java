package org.plenum.selection;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.plenum.problem.Findings;
import org.plenum.problem.Location;

/** Everything that decides which products a series has: its tree, its rules and its listed indexes. */
public final class Configuration {
    private final SelectionTree tree;
    private final Map<Rule, Node> rules = new LinkedHashMap<>();
    private final Node fitting;
    private final Listing listing;
    private final RuleFunctions functions;

    /** A listed product index, and where the catalogue lists it. */
    public record Listed(ProductIndex index, Location where) {}

    /**
     * Works out the products of a series. A rule that cannot be used, and indexes that overlap, become findings.
     *
     * @param listed empty if the tree and the rules alone say which products exist
     */
    public Configuration(SelectionTree tree, List<Rule> given, List<Listed> listed, Findings findings) {
        this.tree = tree;
        Diagrams diagrams = new Diagrams(tree.variables());
        Constraints constraints = new Constraints(tree, diagrams);
        fitting = constraints.ofTree();
        List<Rule.Completes> asked = new ArrayList<>();
        for (Rule rule : given) {
            findings.check(
                    "rule",
                    rule.where(),
                    () -> constraints
                            .of(rule)
                            .ifPresentOrElse(
                                    kept -> rules.put(rule, diagrams.and(fitting, kept)),
                                    () -> asked.add((Rule.Completes) rule)));
        }
        Node allowed = rules.values().stream().reduce(fitting, diagrams::and);
        List<ProductIndex> rows = listed.isEmpty()
                ? List.of(ProductIndex.OPEN)
                : listed.stream().map(Listed::index).toList();
        listing = new Listing(tree.variables(), rows, index -> diagrams.completions(allowed, index));
        functions = new RuleFunctions(asked, listing::survey);
        if (!listed.isEmpty()) {
            listing.emptyRows()
                    .forEach(row -> findings.warning(
                            "unreachable",
                            listed.get(row).where(),
                            "the selection tree or a rule leaves this index no product."));
            Overlaps.among(rows, both -> admits(allowed, both))
                    .forEach((row, earlier) -> findings.error(
                            "overlap",
                            listed.get(row).where(),
                            "this index shares products with the one at line "
                                    + listed.get(earlier).where().line()
                                    + ". List each product once; give data for many with <when>."));
        }
    }

    public SelectionTree tree() {
        return tree;
    }

    /** Returns all the products. */
    public Variants variants() {
        return new Variants(this, ProductIndex.OPEN);
    }

    /** Returns the number, from 0, of the listed index that a product of this series matches. */
    public int listedIndexOf(Combination combination) {
        ProductIndex index = ProductIndex.OPEN;
        for (Variable variable : tree.variables()) {
            index = index.with(variable, combination.numberOf(variable));
        }
        return listing.rowOf(combination, index);
    }

    /** Returns the rules of which each by itself leaves the index no product. */
    public List<Rule> rulesAgainst(ProductIndex index) {
        if (!admits(fitting, index)) {
            return List.of();
        }
        return Stream.concat(
                        rules.entrySet().stream()
                                .filter(rule -> !admits(rule.getValue(), index))
                                .map(Map.Entry::getKey),
                        functions.refusing(index).stream())
                .toList();
    }

    Survey.Outcome survey(ProductIndex within) {
        return listing.survey(within);
    }

    RuleFunctions functions() {
        return functions;
    }

    private boolean admits(Node diagram, ProductIndex index) {
        return new Survey(tree.variables().size(), index).add(diagram, 1);
    }
}
