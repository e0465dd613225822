package org.plenum.validation;

import java.math.BigInteger;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.plenum.catalogue.Catalogue;
import org.plenum.catalogue.Product;
import org.plenum.catalogue.Series;
import org.plenum.selection.Combination;
import org.plenum.selection.ProductIndex;
import org.plenum.selection.Variable;
import org.plenum.selection.Variants;

/** Chooses the products of a series that are tried. The same catalogue always gives the same ones. */
final class Sample {
    private static final int ALL_UP_TO = 5000;
    private static final int DRAWS = 500;

    private Sample() {}

    /** Of a large series, takes a product for each value and each piece of data, up to a limit, and some at random. */
    static List<Product> of(Catalogue catalogue, Series series) {
        Series.Definition definition = series.definition();
        Variants all = definition.configuration().variants();
        List<Variable> variables = definition.configuration().tree().variables();
        Random random = new Random(16757);
        Stream<Combination> chosen;
        if (all.count().number().compareTo(BigInteger.valueOf(ALL_UP_TO)) <= 0) {
            chosen = all.first(ALL_UP_TO).stream();
        } else {
            Stream<Variants> byValue = spread(variables.stream()
                            .flatMap(variable -> all.possible(variable).stream()
                                    .mapToObj(value -> ProductIndex.OPEN.with(variable, value)))
                            .toList())
                    .map(all::within);
            Stream<Variants> byData = Stream.of(definition.layers(), definition.listed())
                    .flatMap(Sample::spread)
                    .map(layer -> all.within(layer.index()));
            chosen = Stream.of(byValue, byData, Collections.nCopies(DRAWS, all).stream())
                    .flatMap(Function.identity())
                    .flatMap(some -> draw(some, variables, random).stream())
                    .distinct();
        }
        return chosen.map(combination -> catalogue.product(series, combination)).toList();
    }

    private static <T> Stream<T> spread(List<T> items) {
        int step = items.size() / ALL_UP_TO + 1;
        return IntStream.range(0, items.size()).filter(i -> i % step == 0).mapToObj(items::get);
    }

    private static Optional<Combination> draw(Variants among, List<Variable> variables, Random random) {
        if (among.isEmpty()) {
            return Optional.empty();
        }
        Variants left = among;
        for (Variable variable : variables) {
            int[] values = left.possible(variable).stream().toArray();
            if (values.length > 1) {
                left = left.with(variable, values[random.nextInt(values.length)]);
            }
        }
        return left.first();
    }
}
