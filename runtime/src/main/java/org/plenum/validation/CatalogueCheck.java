package org.plenum.validation;

import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.plenum.catalogue.Catalogue;
import org.plenum.catalogue.Product;
import org.plenum.catalogue.Series;
import org.plenum.problem.Finding;
import org.plenum.problem.Findings;
import org.plenum.problem.Location;

/** Checks a catalogue that has been read. */
public final class CatalogueCheck {
    private static final int MOST_MESHED = 12;

    /** After these faults a series has other products than its author meant. */
    private static final Set<String> CHANGING_THE_PRODUCTS = Set.of("selection", "rule", "index");

    /** After any other fault products fail for want of a value or a rule, and that would only repeat the fault. */
    private static final Set<String> COSTING_NO_VALUE =
            Set.of("checksum", "gln", "article", "media", "accessory", "geometry", "facility");

    private final Catalogue catalogue;
    private final Findings findings;
    private final Gtins gtins = new Gtins();
    private final List<Finding> misread;

    private CatalogueCheck(Catalogue catalogue, Findings findings) {
        this.catalogue = catalogue;
        this.findings = findings;
        this.misread = findings.errors();
    }

    /** Adds to the findings, which hold the faults met in reading the catalogue. */
    public static void run(Catalogue catalogue, Findings findings) {
        catalogue.series().forEach(new CatalogueCheck(catalogue, findings)::check);
    }

    private void check(Series series) {
        Set<String> faults = faultsIn(series);
        // A rule function that fails makes any question about the series' products fail.
        List<Product> products = findings.attempt("rule", series.definition().where(), () -> {
                    if (Collections.disjoint(faults, CHANGING_THE_PRODUCTS)) {
                        new Reach(series, findings).check();
                    }
                    return Sample.of(catalogue, series);
                })
                .orElse(List.of());
        new Constants(catalogue, gtins, findings)
                .check(series, products.stream().findFirst());
        boolean whole = COSTING_NO_VALUE.containsAll(faults);
        Failures failures = new Failures();
        Dependencies dependencies = new Dependencies(series, findings, whole ? failures : new Failures());
        for (int i = 0; i < products.size(); i++) {
            Product product = products.get(i);
            boolean computable = dependencies.check(product);
            boolean thorough = i % (products.size() / MOST_MESHED + 1) == 0;
            new Trial(product, whole && computable, thorough, gtins, failures).run();
        }
        failures.report(products.size(), findings);
    }

    /** Returns the kinds of fault met in reading the series, or in what all series share. */
    private Set<String> faultsIn(Series series) {
        return misread.stream()
                .filter(error -> seriesAt(error.where()).orElse(series).equals(series))
                .map(Finding::rule)
                .collect(Collectors.toSet());
    }

    private Optional<Series> seriesAt(Location place) {
        return catalogue.series().stream()
                .filter(series -> series.definition().where().source().equals(place.source())
                        && series.definition().where().line() <= place.line())
                .reduce((earlier, later) -> later);
    }
}
