package org.plenum.ifc.recalculation;

import java.util.List;
import java.util.Optional;
import org.plenum.function.Performance;
import org.plenum.ifc.placement.PlacedProduct;
import org.plenum.ifc.placement.ProductType;

/**
 * One product before and after.
 *
 * @param type what it is now
 * @param performance its state and its values now; the old ones if it is stale
 * @param shortfalls the requirements that it now misses
 * @param remark why it is stale, why nothing fits in its place, or what a new edition changed
 */
public record Recalculated(
        PlacedProduct before,
        ProductType type,
        Performance performance,
        Outcome outcome,
        List<Shortfall> shortfalls,
        Optional<String> remark) {

    /** What became of a product. */
    public enum Outcome {
        UNCHANGED,
        RECALCULATED,
        /** Another variant took its place. */
        RESELECTED,
        /** It was moved to another edition of its catalogue. */
        UPDATED,
        /** The other edition lacks it, so it stays with the old one. */
        WITHDRAWN,
        /** It could not be calculated, and keeps its old values under a mark. */
        STALE
    }

    public Recalculated {
        shortfalls = List.copyOf(shortfalls);
    }

    public boolean isFinding() {
        return !shortfalls.isEmpty() || outcome == Outcome.STALE || outcome == Outcome.WITHDRAWN;
    }
}
