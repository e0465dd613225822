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
    private final Map<Location, Failure> errors = new LinkedHashMap<>();
    private final Map<Location, Failure> warnings = new LinkedHashMap<>();

    private record Failure(String rule, String problem, Set<Product> products) {}

    void add(String rule, Location where, Product product, String problem) {
        note(errors, rule, where, problem).add(product);
    }

    void warn(String rule, Location where, Product product, String problem) {
        note(warnings, rule, where, problem).add(product);
    }

    /** Adds them to the findings, but for those that repeat an error which is there already. */
    void report(int tried, Findings findings) {
        Set<Location> known = findings.errors().stream().map(Finding::where).collect(Collectors.toSet());
        errors.forEach((where, failure) -> {
            if (!known.contains(where)) {
                findings.error(failure.rule(), where, message(failure, tried));
            }
        });
        warnings.forEach((where, failure) -> findings.warning(failure.rule(), where, message(failure, tried)));
    }

    private static Set<Product> note(Map<Location, Failure> failures, String rule, Location where, String problem) {
        return failures.computeIfAbsent(where, unused -> new Failure(rule, problem, new LinkedHashSet<>()))
                .products();
    }

    private static String message(Failure failure, int tried) {
        return failure.problem() + " This is so for " + products(failure.products(), tried) + ".";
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
