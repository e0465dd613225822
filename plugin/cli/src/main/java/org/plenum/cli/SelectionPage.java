package org.plenum.cli;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.plenum.catalogue.Product;
import org.plenum.catalogue.Ranking;
import org.plenum.catalogue.Series;
import org.plenum.dictionary.Role;
import org.plenum.dictionary.Translated;
import org.plenum.dictionary.Value;
import org.plenum.report.Json;
import org.plenum.report.ProductJson;
import org.plenum.selection.Count;

/** What {@code select} shows: the count, what can be chosen next, and the first products. */
record SelectionPage(
        List<Series> series,
        Count count,
        Map<String, List<String>> options,
        List<Row> rows,
        Optional<Ranking> ranking) {
    /** A product with what was calculated or required of it, or with the reason why nothing could be. */
    record Row(Product product, Map<String, Value> values, Optional<String> problem) {}

    Map<String, Object> json(String language) {
        Map<String, Object> json = Json.object(
                "count", count.number().toString(),
                "exact", count.exact(),
                "options", options,
                "products", rows.stream().map(row -> json(row, language)).toList());
        ranking.ifPresent(ranked -> json.put(
                "leftOut",
                ranked.leftOut().stream()
                        .map(out -> Json.object(
                                "series",
                                out.product().series().id(),
                                "selection",
                                out.product().selection(),
                                "count",
                                out.alike().number().toString(),
                                "reason",
                                out.reason()))
                        .toList()));
        return json;
    }

    /** Returns what the user should know besides the result. */
    List<String> notes() {
        List<String> notes = new ArrayList<>();
        if (!count.exact()) {
            notes.add(
                    "The count is an upper bound: the maker's rule function may rule out some of these. Choose more values for an exact one.");
        }
        rows.stream()
                .flatMap(row -> row.problem().stream()
                        .map(problem -> "Some products cannot be calculated in this state. For "
                                + row.product().name(Translated.ENGLISH) + ": " + problem))
                .limit(1)
                .forEach(notes::add);
        ranking.filter(ranked -> !ranked.leftOut().isEmpty()).ifPresent(ranked -> {
            Ranking.LeftOut first = ranked.leftOut().get(0);
            notes.add("Left out "
                    + ranked.leftOut().stream().map(Ranking.LeftOut::alike).reduce(Count.ZERO, Count::plus)
                    + " that cannot be calculated in this state. For "
                    + first.product().name(Translated.ENGLISH) + ": " + first.reason());
        });
        return notes;
    }

    private static Map<String, Object> json(Row row, String language) {
        Map<String, Value> dynamic = new LinkedHashMap<>(row.values());
        dynamic.keySet()
                .removeIf(name -> row.product()
                        .productClass()
                        .findApplicable(name)
                        .filter(property -> property.role() == Role.DYNAMIC)
                        .isEmpty());
        Map<String, Object> json = ProductJson.of(row.product(), dynamic, language);
        row.problem().ifPresent(problem -> json.put("problem", problem));
        return json;
    }
}
