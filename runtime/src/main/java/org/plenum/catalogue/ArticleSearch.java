package org.plenum.catalogue;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.plenum.formula.TextTemplate;
import org.plenum.function.SystemState;
import org.plenum.problem.InputException;

/**
 * Finds the products that have an article number or a GTIN. A computed number is matched piece by piece, so the work
 * grows with the number of values, not with the number of products.
 */
final class ArticleSearch {
    private final String number;
    private final List<String> gtins;

    /** A text, and one of an article's numbers that may give it. */
    private record Sought(List<TextTemplate.Part> parts, String text) {
        boolean mayMatch() {
            return parts.isEmpty()
                    || !(parts.get(0) instanceof TextTemplate.Literal literal)
                    || after(literal.text(), text).isPresent();
        }

        /** Stops at the first piece that differs, so that the answer depends on few variables. */
        boolean matches(Evaluation values) {
            Optional<String> left = Optional.of(text);
            for (TextTemplate.Part part : parts) {
                left = left.flatMap(rest -> rendered(part, values).flatMap(piece -> after(piece, rest)));
            }
            return left.filter(String::isEmpty).isPresent();
        }
    }

    ArticleSearch(String written) {
        number = written.strip();
        // A GTIN is the same with or without leading zeros.
        String digits = number.replace(" ", "").replaceFirst("^0+", "");
        gtins = IntStream.of(8, 12, 13, 14)
                .filter(length -> digits.length() <= length && number.length() >= 8 && digits.matches("\\d+"))
                .mapToObj(length -> "0".repeat(length - digits.length()) + digits)
                .toList();
    }

    Stream<Subset> in(Subset subset) {
        Series.Definition series = subset.series().definition();
        return Stream.concat(series.layers().stream(), series.listed().stream()).flatMap(layer -> in(subset, layer));
    }

    /** A product may have the number in several places, and is found by the first alone, so that it counts once. */
    private Stream<Subset> in(Subset subset, Series.Layer layer) {
        List<Sought> places = places(layer);
        return IntStream.range(0, places.size())
                .boxed()
                .flatMap(i -> matching(
                                subset.narrowed(variants -> variants.within(layer.index())),
                                places.get(i).parts(),
                                places.get(i).text())
                        .flatMap(match ->
                                match
                                        .split(
                                                SystemState.EMPTY,
                                                values -> isFirst(layer, places.subList(0, i), values))
                                        .stream())
                        .filter(Subset.Part::answer)
                        .map(Subset.Part::subset));
    }

    /** Tells whether a product has its articles from this layer, and not the number in an earlier place. */
    private static boolean isFirst(Series.Layer layer, List<Sought> earlier, Evaluation values) {
        return values.layerGiving(ProductData::anyArticles)
                        .filter(layer::equals)
                        .isPresent()
                && earlier.stream().noneMatch(place -> place.matches(values));
    }

    private List<Sought> places(Series.Layer layer) {
        List<Sought> places = new ArrayList<>();
        for (ArticleTemplate article : layer.data().articles()) {
            places.add(new Sought(article.number().parts(), number));
            article.otherNumbers().values().forEach(other -> places.add(new Sought(other.parts(), number)));
            article.gtin().ifPresent(gtin -> gtins.forEach(form -> places.add(new Sought(gtin.parts(), form))));
        }
        places.removeIf(place -> !place.mayMatch());
        return places;
    }

    private static Stream<Subset> matching(Subset subset, List<TextTemplate.Part> parts, String text) {
        if (parts.isEmpty()) {
            return text.isEmpty() ? Stream.of(subset) : Stream.empty();
        }
        List<TextTemplate.Part> rest = parts.subList(1, parts.size());
        if (parts.get(0) instanceof TextTemplate.Literal literal) {
            return after(literal.text(), text).stream().flatMap(left -> matching(subset, rest, left));
        }
        return subset.split(SystemState.EMPTY, values -> rendered(parts.get(0), values)).stream()
                .flatMap(part -> part.answer().flatMap(piece -> after(piece, text)).stream()
                        .flatMap(left -> matching(part.subset(), rest, left)));
    }

    /** A product for which the piece cannot be computed takes its articles from another layer. */
    private static Optional<String> rendered(TextTemplate.Part piece, Evaluation values) {
        try {
            return Optional.of(piece.render(values));
        } catch (InputException e) {
            return Optional.empty();
        }
    }

    private static Optional<String> after(String start, String text) {
        return text.regionMatches(true, 0, start, 0, start.length())
                ? Optional.of(text.substring(start.length()))
                : Optional.empty();
    }
}
