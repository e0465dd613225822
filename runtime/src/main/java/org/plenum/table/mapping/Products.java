package org.plenum.table.mapping;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.plenum.table.Row;

/** Gathers the products of one series, row by row. */
final class Products {
    private final SeriesMapping mapping;
    private final ArticleNumbers numbers;
    private final Map<List<String>, List<Listed>> byChoices = new LinkedHashMap<>();

    Products(SeriesMapping mapping, ArticleNumbers numbers) {
        this.mapping = mapping;
        this.numbers = numbers;
    }

    SeriesMapping mapping() {
        return mapping;
    }

    /** Takes a row, or says why not. A faulty cell is refused. */
    Optional<ImportReport.LeftOut> add(Row row) {
        Listed read = Listed.of(row, mapping);
        List<Listed> alike = byChoices.getOrDefault(read.choices(), List.of());
        Optional<Listed> same = alike.stream()
                .filter(each -> each.contradiction(read, mapping).isEmpty())
                .findFirst();
        if (same.isEmpty() && !alike.isEmpty() && mapping.variants().isEmpty()) {
            return leftOut(
                    row,
                    ImportReport.Cause.CONFLICT,
                    "it is selected like row " + alike.get(0).where().line()
                            + ", but differs in "
                            + alike.get(0).contradiction(read, mapping).orElseThrow()
                            + ". Select by a further column, or number the variants.");
        }
        numbers.claim(read);
        if (same.isEmpty()) {
            byChoices
                    .computeIfAbsent(read.choices(), unused -> new ArrayList<>())
                    .add(read);
        } else if (!same.get().absorb(read)) {
            return mapping.isLong() && !read.hasPoints()
                    ? leftOut(row, ImportReport.Cause.NOT_WANTED, "no <curve> of the mapping takes a point from it.")
                    : leftOut(
                            row,
                            ImportReport.Cause.REPEATED,
                            "it repeats the product of row "
                                    + same.get().where().line() + " in all that the mapping reads.");
        }
        return Optional.empty();
    }

    private static Optional<ImportReport.LeftOut> leftOut(Row row, ImportReport.Cause cause, String reason) {
        return Optional.of(new ImportReport.LeftOut(row.where(), cause, reason));
    }

    /** Returns the products in the table's order, with the variant's number as the last choice if there are variants. */
    List<Listed> all() {
        List<Listed> all = new ArrayList<>();
        for (List<Listed> alike : byChoices.values()) {
            for (int i = 0; i < alike.size(); i++) {
                Listed product = alike.get(i);
                List<String> choices = new ArrayList<>(product.choices());
                if (mapping.variants().isPresent()) {
                    choices.add(String.valueOf(i + 1));
                }
                all.add(new Listed(product.where(), choices, product.values(), product.curves()));
            }
        }
        return all;
    }
}
