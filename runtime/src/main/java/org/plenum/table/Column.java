package org.plenum.table;

import java.util.Optional;
import org.plenum.problem.Location;
import org.plenum.units.Unit;

/**
 * A column of a table.
 *
 * @param index counted from 0
 * @param heading as written: {@code Load [kW]}
 * @param name the heading without its unit: {@code Load}
 * @param unit from the heading, or from a row of units below it
 */
public record Column(int index, String heading, String name, Optional<Unit> unit, Location where) {}
