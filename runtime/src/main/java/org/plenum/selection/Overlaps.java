package org.plenum.selection;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Predicate;

/** Finds listed indexes that share a product, which would be counted twice and have two sets of data. */
final class Overlaps {
    private final List<ProductIndex> rows;
    private final Predicate<ProductIndex> hasProduct;
    private final Map<Integer, Integer> found = new TreeMap<>();

    private Overlaps(List<ProductIndex> rows, Predicate<ProductIndex> hasProduct) {
        this.rows = rows;
        this.hasProduct = hasProduct;
    }

    /** Returns, for each row that overlaps an earlier one, such an earlier row. */
    static Map<Integer, Integer> among(List<ProductIndex> rows, Predicate<ProductIndex> hasProduct) {
        Map<BitSet, List<Integer>> bySettled = new LinkedHashMap<>();
        for (int row = 0; row < rows.size(); row++) {
            ProductIndex index = rows.get(row);
            BitSet settled = new BitSet();
            index.limited().filter(position -> index.single(position) >= 0).forEach(settled::set);
            bySettled.computeIfAbsent(settled, unused -> new ArrayList<>()).add(row);
        }
        Overlaps overlaps = new Overlaps(rows, hasProduct);
        bySettled.forEach((one, earlier) -> bySettled.forEach((other, later) ->
                overlaps.compare(one.stream().filter(other::get).toArray(), earlier, later)));
        return overlaps.found;
    }

    /** Two rows can overlap only if they agree where both are settled, so only those are compared. */
    private void compare(int[] settledInBoth, List<Integer> earlier, List<Integer> later) {
        Map<Combination, List<Integer>> alike = new HashMap<>();
        earlier.forEach(row -> alike.computeIfAbsent(key(row, settledInBoth), unused -> new ArrayList<>(1))
                .add(row));
        for (int row : later) {
            for (int other : alike.getOrDefault(key(row, settledInBoth), List.of())) {
                if (other < row && hasProduct.test(rows.get(other).and(rows.get(row)))) {
                    found.putIfAbsent(row, other);
                    break;
                }
            }
        }
    }

    private Combination key(int row, int[] positions) {
        int[] values = new int[positions.length];
        Arrays.setAll(values, i -> rows.get(row).single(positions[i]));
        return new Combination(values);
    }
}
