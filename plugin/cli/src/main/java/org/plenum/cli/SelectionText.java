package org.plenum.cli;

import java.math.BigInteger;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.plenum.catalogue.Article;
import org.plenum.catalogue.Ranking;
import org.plenum.catalogue.Series;
import org.plenum.dictionary.SimpleType;
import org.plenum.function.Requirement;
import org.plenum.report.TextTable;
import org.plenum.text.Names;

/** A page of {@code select} for people. The products come first, so that the next choice stands next to the prompt. */
record SelectionText(SelectionPage page, String language) {
    private static final int MOST_VALUES = 30;

    void print(Terminal terminal) {
        if (page.ranking().isPresent() && page.ranking().get().fits().isEmpty()) {
            terminal.print(capitalised(page.ranking().get().shortfall()));
            return;
        }
        if (!page.rows().isEmpty()) {
            products().print(terminal);
            terminal.print("");
        }
        terminal.print(capitalised(summary()));
        TextTable options = new TextTable("  ");
        page.options().forEach((property, values) -> options.add(label(property), values(property, values)));
        if (!page.count().number().equals(BigInteger.ONE)) {
            options.printUnder("Choose next, with --set:", terminal);
        }
    }

    private String summary() {
        boolean one = page.count().number().equals(BigInteger.ONE);
        String products = page.count() + (one ? " product" : " products");
        boolean all =
                page.count().number().equals(BigInteger.valueOf(page.rows().size()));
        if (page.ranking().isEmpty()) {
            return products
                    + (all || page.rows().isEmpty()
                            ? "."
                            : page.rows().size() == 1
                                    ? "; the first is listed."
                                    : "; the first " + page.rows().size() + " are listed.");
        }
        Ranking ranking = page.ranking().get();
        return products
                + (one ? " meets " : " meet ")
                + Names.listed(ranking.requirements().stream()
                        .map(Requirement::toString)
                        .toList())
                + (one ? "." : "; the best fit is first.")
                + (ranking.count()
                                .number()
                                .equals(BigInteger.valueOf(ranking.fits().size()))
                        ? ""
                        : " Of those that differ only in what does not count, one is listed.");
    }

    private TextTable products() {
        Map<String, Function<SelectionPage.Row, String>> columns = new LinkedHashMap<>();
        if (page.rows().stream()
                        .map(row -> row.product().catalogue().metadata().manufacturer())
                        .distinct()
                        .count()
                > 1) {
            columns.put(
                    "Manufacturer",
                    row -> row.product().catalogue().metadata().manufacturer().name());
        }
        if (page.series().size() > 1) {
            columns.put("Series", row -> row.product().series().id());
        }
        page.rows()
                .forEach(each -> each.product()
                        .selection()
                        .keySet()
                        .forEach(name -> columns.putIfAbsent(
                                name, row -> row.product().selection().getOrDefault(name, ""))));
        page.rows()
                .forEach(each -> each.values()
                        .keySet()
                        .forEach(name -> columns.putIfAbsent(
                                name, row -> Objects.toString(row.values().get(name), "-"))));
        columns.put(
                "Article",
                row -> row.product().articles().stream().map(Article::number).collect(Collectors.joining(" + ")));
        TextTable table = new TextTable("").add(List.copyOf(columns.keySet()));
        page.rows()
                .forEach(row -> table.add(
                        columns.values().stream().map(cell -> cell.apply(row)).toList()));
        return table;
    }

    private String label(String property) {
        return having(property)
                .findFirst()
                .map(series -> series.productClass().property(property))
                .map(found -> Stream.of(
                                ProductText.translation(found, language),
                                found.simpleType().unit().symbol())
                        .filter(part -> !part.isEmpty())
                        .collect(Collectors.joining(", ")))
                .filter(more -> !more.isEmpty())
                .map(more -> property + " (" + more + ")")
                .orElse(property);
    }

    private String values(String property, List<String> values) {
        List<String> shown =
                values.stream().map(value -> named(property, value)).toList();
        String between = values.stream().anyMatch(value -> value.contains(",")) ? " | " : ", ";
        return shown.size() <= MOST_VALUES
                ? String.join(between, shown)
                : String.join(between, shown.subList(0, 5)) + between + "... " + shown.get(shown.size() - 1) + " ("
                        + shown.size() + " values)";
    }

    private String named(String property, String value) {
        return having(property)
                .map(series -> series.option(property, value).name().in(language))
                .filter(name -> !Names.same(name, value))
                .findFirst()
                .map(name -> value + " (" + name + ")")
                .orElse(value);
    }

    private Stream<Series> having(String property) {
        return page.series().stream()
                .filter(series -> series.productClass()
                        .findApplicable(property)
                        .filter(found -> found.type() instanceof SimpleType)
                        .isPresent());
    }

    private static String capitalised(String text) {
        return Character.toUpperCase(text.charAt(0)) + text.substring(1);
    }
}
