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
    /** RoaringBitmap keeps rows that are sparser than one in so many as arrays, which it intersects slowly. */
    private static final int SPARSE = 16;

    private final List<ProductIndex> rows;
    /** By position and row: the value that the row settles, or -1. */
    private final int[][] settled;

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
        this.settled = new int[variables.size()][rows.size()];
        this.all = RoaringBitmap.bitmapOfRange(0, rows.size());
        // A run is counted against a family bit by bit, but a plain bitmap word by word.
        all.removeRunCompression();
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
                settled[position][row] = value;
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
        // Where nearly each row has a value of its own, such as a model's name, asking for every value takes longer.
        int values =
                columns.stream().mapToInt(column -> column.byValue().size()).sum();
        if (live.getCardinality() <= Math.max(rows.size() / SPARSE, values)) {
            readValues(live.toArray(), survey);
        } else {
            probeValues(live, within, survey);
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

    private void readValues(int[] live, Survey survey) {
        for (int position = 0; position < settled.length; position++) {
            for (int row : live) {
                if (settled[position][row] >= 0) {
                    survey.addValue(position, settled[position][row]);
                }
            }
        }
    }

    /** Showing that no row has a value takes longest, so values that the index rules out are not asked. */
    private void probeValues(RoaringBitmap live, ProductIndex within, Survey survey) {
        for (int position = 0; position < columns.size(); position++) {
            List<RoaringBitmap> byValue = columns.get(position).byValue();
            ValueSet admitted = within.at(position);
            for (int value = 0; value < byValue.size(); value++) {
                if ((admitted == null || admitted.contains(value))
                        && RoaringBitmap.intersects(live, byValue.get(value))) {
                    survey.addValue(position, value);
                }
            }
        }
    }

    private RoaringBitmap admitting(ProductIndex within) {
        RoaringBitmap live = all.clone();
        for (int position = 0; position < columns.size(); position++) {
            ValueSet values = within.at(position);
            Column column = columns.get(position);
            if (values != null) {
                if (values.size() == 1 && column.unsettled().isEmpty()) {
                    live.and(column.byValue().get(values.first()));
                } else if (live.getCardinality() <= (long) values.size() * SPARSE) {
                    int[] own = settled[position];
                    live = RoaringBitmap.bitmapOf(IntStream.of(live.toArray())
                            .filter(row -> own[row] < 0 || values.contains(own[row]))
                            .toArray());
                } else {
                    live.and(column.admitting(values));
                }
            }
        }
        return live;
    }
}
