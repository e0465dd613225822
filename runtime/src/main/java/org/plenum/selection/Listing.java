package org.plenum.selection;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.roaringbitmap.RoaringBitmap;

/**
 * The listed product indexes of a series, as rows in bitmaps.
 *
 * <p>A row settles some variables, and the rules complete it. Rows that can be completed in the same ways form a family
 * with one diagram, so a million fully listed products are a single family.
 */
final class Listing {
    private final List<ProductIndex> rows;
    private final RoaringBitmap all;
    private final List<Column> columns = new ArrayList<>();
    private final Map<Node, RoaringBitmap> families = new LinkedHashMap<>();

    /** For one variable: the rows that settle it, by value, and the rows that do not. */
    private record Column(List<RoaringBitmap> byValue, RoaringBitmap unsettled) {
        RoaringBitmap admitting(ValueSet values) {
            return RoaringBitmap.or(
                    Stream.concat(Stream.of(unsettled), values.stream().mapToObj(byValue::get))
                            .iterator());
        }
    }

    Listing(List<Variable> variables, List<ProductIndex> rows, Function<ProductIndex, Node> completions) {
        this.rows = List.copyOf(rows);
        this.all = RoaringBitmap.bitmapOfRange(0, rows.size());
        for (Variable variable : variables) {
            columns.add(new Column(
                    Stream.generate(RoaringBitmap::new)
                            .limit(variable.none() + 1L)
                            .toList(),
                    new RoaringBitmap()));
        }
        for (int row = 0; row < rows.size(); row++) {
            ProductIndex index = rows.get(row);
            families.computeIfAbsent(completions.apply(index), unused -> new RoaringBitmap())
                    .add(row);
            for (int position = 0; position < columns.size(); position++) {
                Column column = columns.get(position);
                int value = index.single(position);
                (value < 0 ? column.unsettled() : column.byValue().get(value)).add(row);
            }
        }
    }

    Survey.Outcome survey(ProductIndex within) {
        Survey survey = new Survey(columns.size(), within);
        RoaringBitmap live = admitting(within);
        families.forEach((diagram, family) -> {
            int members = RoaringBitmap.andCardinality(live, family);
            if (members > 0 && !survey.add(diagram, members)) {
                live.andNot(family);
            }
        });
        for (int position = 0; position < columns.size(); position++) {
            noteValues(position, live, survey);
        }
        return survey.outcome();
    }

    /** Returns the row that a combination matches. */
    int rowOf(Combination combination, ProductIndex asIndex) {
        return admitting(asIndex).stream()
                .filter(row -> rows.get(row).matches(combination))
                .findFirst()
                .orElseThrow();
    }

    /** Returns the rows that the tree or the rules leave without a product. */
    IntStream emptyRows() {
        return families.getOrDefault(Node.NOTHING, new RoaringBitmap()).stream();
    }

    private void noteValues(int position, RoaringBitmap live, Survey survey) {
        List<RoaringBitmap> byValue = columns.get(position).byValue();
        // Reading a few rows is quicker than asking the bitmap of every value.
        if (live.getCardinality() <= 8 * byValue.size()) {
            live.stream()
                    .map(row -> rows.get(row).single(position))
                    .filter(value -> value >= 0)
                    .forEach(value -> survey.addValue(position, value));
            return;
        }
        for (int value = 0; value < byValue.size(); value++) {
            if (RoaringBitmap.intersects(live, byValue.get(value))) {
                survey.addValue(position, value);
            }
        }
    }

    private RoaringBitmap admitting(ProductIndex within) {
        RoaringBitmap live = all.clone();
        for (int position = 0; position < columns.size(); position++) {
            ValueSet values = within.at(position);
            Column column = columns.get(position);
            if (values != null) {
                boolean plain = values.size() == 1 && column.unsettled().isEmpty();
                live.and(plain ? column.byValue().get(values.first()) : column.admitting(values));
            }
        }
        return live;
    }
}
