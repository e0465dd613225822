package org.plenum.ifc.schedule;

import java.util.List;
import org.plenum.ifc.placement.PlacedProduct;
import org.plenum.problem.Location;

/**
 * What a schedule did to a model.
 *
 * @param lines the products that it asks for, in the order of its rows
 * @param removed those that an earlier run placed, and that their rooms no longer need
 */
public record ScheduleResult(List<Line> lines, List<PlacedProduct> removed) {
    /** What became of a product. An updated one keeps its GlobalId. */
    public enum Change {
        ADDED,
        UPDATED,
        UNCHANGED
    }

    /** A product, and the row that asks for it. */
    public record Line(Location row, PlacedProduct product, Change change) {}

    public ScheduleResult {
        lines = List.copyOf(lines);
        removed = List.copyOf(removed);
    }

    public long count(Change change) {
        return lines.stream().filter(line -> line.change == change).count();
    }
}
