package org.plenum.panel.choosing;

import static java.util.stream.Collectors.joining;

import java.math.BigInteger;
import java.text.Normalizer;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.plenum.catalogue.Catalogue;
import org.plenum.catalogue.Product;
import org.plenum.catalogue.Selection;
import org.plenum.catalogue.Series;
import org.plenum.problem.InputException;
import org.plenum.text.Names;

/** Finds one catalogue's products by words of their names and by their numbers. */
final class SearchIndex {
    /** A series with more products than this is found by its own name, and its products only by a whole number. */
    private static final int MOST_INDEXED = 20_000;

    private static final Pattern ACCENTS = Pattern.compile("\\p{M}");
    private static final Pattern DIGITS = Pattern.compile("\\d+");

    private final Catalogue catalogue;
    private final Selection all;
    private @Nullable List<Line> lines;

    /**
     * A product, or a series by its first product.
     *
     * @param text all that it is found by, folded
     */
    record Line(Product product, boolean wholeSeries, String text) {}

    /** Refuses a catalogue that has no product. */
    SearchIndex(Catalogue catalogue) {
        this.catalogue = catalogue;
        this.all = catalogue.select();
    }

    /** Does the work of the first search beforehand. */
    synchronized List<Line> prepare() {
        if (lines == null) {
            lines = all.series().stream().flatMap(this::lines).toList();
        }
        return lines;
    }

    /** Returns the products that have exactly this article number or GTIN, even a computed one. */
    List<Line> numbered(String number, int most) {
        try {
            return all.withArticle(number).withDefaults().products(most).stream()
                    .map(product -> new Line(product, false, ""))
                    .toList();
        } catch (InputException none) {
            return List.of();
        }
    }

    /** Returns what has all the words. Where a number stands whole it comes first, so that 600 finds 600 before 1600. */
    List<Line> named(String query) {
        List<String> words = List.of(fold(query).split("\\s+", -1));
        List<Pattern> numbers = words.stream()
                .filter(DIGITS.asMatchPredicate())
                .map(number -> Pattern.compile("(?<!\\d)" + number + "(?!\\d)"))
                .toList();
        Map<Boolean, List<Line>> byWholeness = prepare().stream()
                .filter(line -> words.stream().allMatch(line.text()::contains))
                .collect(Collectors.groupingBy(line -> numbers.stream()
                        .allMatch(number -> number.matcher(line.text()).find())));
        return byWholeness.getOrDefault(true, byWholeness.getOrDefault(false, List.of()));
    }

    private Stream<Line> lines(Series series) {
        String shared = String.join(
                " ",
                catalogue.metadata().manufacturer().name(),
                String.join(" ", series.definition().name().texts().values()),
                String.join(
                        " ",
                        Kinds.of(series).definition().terms().name().texts().values()));
        try {
            Selection usual = all.with(Facets.SERIES, series.id()).withDefaults();
            if (usual.count().number().compareTo(BigInteger.valueOf(MOST_INDEXED)) > 0) {
                return usual.products(1).stream().map(first -> new Line(first, true, fold(shared)));
            }
            return usual.products(MOST_INDEXED).stream()
                    .map(product -> new Line(product, false, fold(shared + " " + own(product))));
        } catch (InputException e) {
            // Its rule function fails, which choosing from the series will show.
            return Stream.empty();
        }
    }

    private static String own(Product product) {
        try {
            return Stream.concat(
                            product.names().texts().values().stream(),
                            product.articles().stream()
                                    .flatMap(article -> Stream.of(
                                                    Stream.of(article.number()),
                                                    article.gtin().stream(),
                                                    article.otherNumbers().values().stream())
                                            .flatMap(Function.identity())))
                    .collect(joining(" ", product.name(Wording.LANGUAGE) + " ", ""));
        } catch (InputException e) {
            return String.join(" ", product.selection().values());
        }
    }

    private static String fold(String text) {
        return ACCENTS.matcher(Normalizer.normalize(Names.key(text), Normalizer.Form.NFD))
                .replaceAll("")
                .replace("ß", "ss")
                .replace('×', 'x');
    }
}
