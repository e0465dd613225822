package org.plenum.ifc.recalculation;

import java.util.Optional;
import org.plenum.function.SystemState;
import org.plenum.problem.Location;

/**
 * New values of the state for some products.
 *
 * @param where what a refusal points to
 * @param isRow whether it is a row of a table, so that its names are headings
 */
public record StateChange(Scope scope, SystemState values, Optional<Location> where, boolean isRow) {
    /** Makes one that comes from no table. */
    public StateChange(Scope scope, SystemState values, Optional<Location> where) {
        this(scope, values, where, false);
    }
}
