package org.plenum.cli;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.plenum.catalogue.Product;
import org.plenum.catalogue.Ranking;
import org.plenum.catalogue.Selection;
import org.plenum.dictionary.Property;
import org.plenum.dictionary.Value;
import org.plenum.function.Requirement;
import org.plenum.problem.InputException;
import org.plenum.problem.Location;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code plenum select}. */
@Command(name = "select", description = "Narrow down the products of catalogues, or rank them by what they achieve.")
final class SelectCommand extends PrintingCommand {
    @Parameters(paramLabel = "CATALOGUE", arity = "1..*", description = "The catalogues' files.")
    private List<Path> catalogues;

    @Mixin
    private ProductOptions options;

    @Mixin
    private RequirementOptions requirements;

    @Option(names = "--limit", paramLabel = "N", description = "List at most this many products (default: 100).")
    private int limit = 100;

    @Override
    public Integer call() {
        if (limit < 0) {
            throw new InputException(Location.of("--limit " + limit), "give a number of products, 0 or more.");
        }
        List<Requirement> required = requirements.parsed();
        Selection selection = options.selectFrom(catalogues);
        selection.check(options.state());
        SelectionPage page =
                required.isEmpty() ? listed(selection) : ranked(selection, selection.rank(required, options.state()));
        print(
                () -> page.json(options.language()),
                terminal -> new SelectionText(page, options.language()).print(terminal));
        page.notes().forEach(terminal()::warn);
        return Failures.DONE;
    }

    private SelectionPage listed(Selection selection) {
        List<InputException> refusals = new ArrayList<>();
        List<SelectionPage.Row> rows = new ArrayList<>();
        for (Product product : selection.products(limit)) {
            try {
                rows.add(new SelectionPage.Row(
                        product,
                        product.at(options.state().only(product.series().stateProperties()))
                                .values(),
                        Optional.empty()));
            } catch (InputException e) {
                refusals.add(e);
                rows.add(new SelectionPage.Row(product, Map.of(), Optional.of(e.getMessage())));
            }
        }
        if (!rows.isEmpty() && refusals.size() == rows.size()) {
            throw refusals.get(0);
        }
        return new SelectionPage(selection.series(), selection.count(), selection.options(), rows, Optional.empty());
    }

    private SelectionPage ranked(Selection selection, Ranking ranking) {
        List<SelectionPage.Row> rows = ranking.fits().stream()
                .limit(limit)
                .map(fit -> new SelectionPage.Row(fit.product(), achieved(ranking, fit), Optional.empty()))
                .toList();
        return new SelectionPage(selection.series(), ranking.count(), ranking.options(), rows, Optional.of(ranking));
    }

    private static Map<String, Value> achieved(Ranking ranking, Ranking.Fit fit) {
        Map<String, Value> values = new LinkedHashMap<>();
        for (int i = 0; i < fit.values().size(); i++) {
            String written = ranking.requirements().get(i).property();
            String name = fit.product()
                    .productClass()
                    .findApplicable(written)
                    .map(Property::id)
                    .orElse(written);
            values.put(name, new Value.Measure(fit.values().get(i)));
        }
        return values;
    }
}
