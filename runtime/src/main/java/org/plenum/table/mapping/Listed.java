package org.plenum.table.mapping;

import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.stream.IntStream;
import org.plenum.catalogue.Gs1Key;
import org.plenum.problem.InputException;
import org.plenum.problem.Location;
import org.plenum.table.Row;
import org.plenum.text.Names;

/**
 * A product as its rows describe it.
 *
 * @param where its first row
 * @param values static values by their paths, and the article's numbers under {@link #ARTICLE} and {@link #GTIN}
 * @param curves the points of each of the mapping's curves
 */
record Listed(
        Location where,
        List<String> choices,
        Map<String, String> values,
        List<Map<List<Double>, OptionalDouble>> curves) {
    static final String ARTICLE = "the article number";
    static final String GTIN = "the GTIN";

    static Listed of(Row row, SeriesMapping mapping) {
        List<String> choices =
                mapping.selects().stream().map(select -> select.choice(row)).toList();
        Map<String, String> values = new LinkedHashMap<>();
        mapping.statics().forEach(each -> each.given(row).ifPresent(value -> values.put(each.path(), value)));
        mapping.article().flatMap(field -> field.text(row)).ifPresent(number -> values.put(ARTICLE, number));
        mapping.gtin()
                .ifPresent(field -> field.text(row).ifPresent(gtin -> {
                    try {
                        Gs1Key.GTIN.check(gtin);
                    } catch (InputException e) {
                        boolean isRounded = Names.key(gtin).contains("e+");
                        throw field.refusal(
                                row,
                                e.problem() + (isRounded ? " A spreadsheet has rounded it; format it as text." : ""));
                    }
                    values.put(GTIN, gtin);
                    values.putIfAbsent(ARTICLE, gtin);
                }));
        return new Listed(
                row.where(),
                choices,
                values,
                mapping.curves().stream().map(curve -> curve.read(row)).toList());
    }

    boolean hasPoints() {
        return curves.stream().anyMatch(points -> !points.isEmpty());
    }

    /** Names the first thing in which a further row contradicts this product. In a long table it may leave cells empty. */
    Optional<String> contradiction(Listed row, SeriesMapping mapping) {
        Set<String> paths = new LinkedHashSet<>(values.keySet());
        if (mapping.isLong()) {
            paths.retainAll(row.values.keySet());
        } else {
            paths.addAll(row.values.keySet());
        }
        return paths.stream()
                .filter(path -> !Objects.equals(values.get(path), row.values.get(path)))
                .findFirst()
                .or(() -> IntStream.range(0, curves.size())
                        .filter(i -> row.curves.get(i).entrySet().stream()
                                .anyMatch(point -> !curves.get(i)
                                        .getOrDefault(point.getKey(), point.getValue())
                                        .equals(point.getValue())))
                        .mapToObj(i -> "a point of " + mapping.curves().get(i).property())
                        .findFirst());
    }

    /** Adds what a further row says, and tells whether any of it was new. */
    boolean absorb(Listed row) {
        int before = size();
        values.putAll(row.values);
        IntStream.range(0, curves.size()).forEach(i -> curves.get(i).putAll(row.curves.get(i)));
        return size() > before;
    }

    private int size() {
        return values.size() + curves.stream().mapToInt(Map::size).sum();
    }
}
