package org.plenum.validation;

import java.util.List;
import org.plenum.catalogue.Series;
import org.plenum.problem.Candidates;
import org.plenum.problem.Findings;
import org.plenum.selection.SelectionTree;
import org.plenum.selection.Variable;
import org.plenum.selection.Variants;

/** Finds the values and the data of a series that belong to no product. */
record Reach(Series series, Findings findings) {
    void check() {
        Series.Definition definition = series.definition();
        Variants all = definition.configuration().variants();
        if (all.isEmpty()) {
            findings.error(
                    "unreachable",
                    definition.where(),
                    "the rules and indexes of " + series.id() + " leave it no product.");
            return;
        }
        values(definition.configuration().tree().roots(), all);
        definition.layers().stream()
                .filter(layer -> all.within(layer.index()).isEmpty())
                .forEach(layer -> findings.warning(
                        "unreachable",
                        layer.where(),
                        "no product has these values together, so this data is never used."));
    }

    private void values(List<SelectionTree.Proxy> proxies, Variants all) {
        for (SelectionTree.Proxy proxy : proxies) {
            Variable variable = proxy.variable();
            List<String> lost = proxy.values().without(all.possible(variable)).stream()
                    .mapToObj(variable.values()::get)
                    .toList();
            if (!lost.isEmpty()) {
                findings.warning(
                        "unreachable",
                        proxy.where(),
                        "no product has " + variable.name() + " " + Candidates.near("", lost) + ". Take "
                                + (lost.size() == 1 ? "it" : "them") + " out, or mend the rules and indexes.");
            }
            proxy.branches().forEach(branch -> values(branch.children(), all));
        }
    }
}
