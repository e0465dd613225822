package org.plenum.catalogue;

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

    private Stream<Subset> in(Subset subset, Series.Layer layer) {
        List<ArticleTemplate> articles = layer.data().articles();
        if (articles.isEmpty()) {
            return Stream.empty();
        }
        Subset covered = subset.narrowed(variants -> variants.within(layer.index()));
        for (ArticleTemplate article : articles) {
            List<Subset> found = matching(covered, article)
                    // A more specific layer may give some of these products other articles.
                    .flatMap(match -> match
                            .split(
                                    SystemState.EMPTY,
                                    values -> values.lookUp(
                                            data -> data.anyArticles().map(unused -> data)))
                            .stream())
                    .filter(part -> part.answer().filter(layer.data()::equals).isPresent())
                    .map(Subset.Part::subset)
                    .toList();
            if (!found.isEmpty()) {
                return found.stream();
            }
        }
        return Stream.empty();
    }

    private Stream<Subset> matching(Subset subset, ArticleTemplate article) {
        Stream<Subset> byNumber = Stream.concat(Stream.of(article.number()), article.otherNumbers().values().stream())
                .flatMap(template -> matching(subset, template.parts(), number));
        List<Subset> found = byNumber.toList();
        return found.isEmpty()
                ? article.gtin().stream()
                        .flatMap(template -> gtins.stream().flatMap(gtin -> matching(subset, template.parts(), gtin)))
                : found.stream();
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
