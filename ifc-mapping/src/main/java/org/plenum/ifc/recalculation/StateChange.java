package org.plenum.ifc.recalculation;

import java.util.Optional;
import org.plenum.function.SystemState;
import org.plenum.problem.Location;

/**
 * New values of the state for some products.
 *
 * @param where what a refusal points to
 */
public record StateChange(Scope scope, SystemState values, Optional<Location> where) {}
