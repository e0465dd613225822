package org.plenum.ifc.schedule;

import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import org.plenum.catalogue.Product;
import org.plenum.function.Requirement;
import org.plenum.function.SystemState;
import org.plenum.geometry.Vector;
import org.plenum.ifc.building.Place;
import org.plenum.problem.Location;

/**
 * What one row asks for.
 *
 * @param kind the IFC class of its products
 * @param candidates the products that would do, the best first; none if the count is 0
 * @param position X and Y in the model's coordinates and Z above the floor, in metres
 * @param rotation in degrees
 */
record Demand(
        Location row,
        Place place,
        Optional<String> tag,
        String kind,
        int count,
        List<Product> candidates,
        List<Requirement> requirements,
        SystemState state,
        Optional<String> system,
        List<Extra> accessories,
        Optional<Vector> position,
        OptionalDouble rotation) {}
