package org.plenum.validation;

import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.plenum.catalogue.Product;
import org.plenum.problem.Finding;
import org.plenum.problem.Findings;
import org.plenum.problem.Location;

/** Collects what goes wrong for products of one series, so that a place that fails for many is reported once. */
final class Failures {
    private final Map<Location, Failure> failures = new LinkedHashMap<>();

    private record Failure(String rule, String problem, Set<Product> products) {}

    void add(String rule, Location where, Product product, String problem) {
        failures.computeIfAbsent(where, unused -> new Failure(rule, problem, new LinkedHashSet<>()))
                .products()
                .add(product);
    }

    /** Adds them to the findings, but for places at which those have an error already. */
    void report(int tried, Findings findings) {
        Set<Location> known = findings.errors().stream().map(Finding::where).collect(Collectors.toSet());
        failures.forEach((where, failure) -> {
            if (!known.contains(where)) {
                findings.error(
                        failure.rule(),
                        where,
                        failure.problem() + " This is so for " + products(failure.products(), tried) + ".");
            }
        });
    }

    private static String products(Set<Product> products, int tried) {
        Product first = products.iterator().next();
        String named = Stream.concat(
                        Stream.of(first.series().id()),
                        first.selection().entrySet().stream().map(Object::toString))
                .collect(Collectors.joining(" "));
        return products.size() == 1 ? named : products.size() + " of " + tried + " products tried, such as " + named;
    }
}
