package org.plenum.ifc.placement;

import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Consumer;
import org.plenum.catalogue.Product;
import org.plenum.function.Requirement;
import org.plenum.function.SystemState;
import org.plenum.geometry.Vector;
import org.plenum.ifc.building.Place;
import org.plenum.ifc.schema.Depiction;

/**
 * All that was said about one placing.
 *
 * @param rotation in radians
 */
record Request(
        Product product,
        Place place,
        SystemState state,
        Optional<String> system,
        Optional<Vector> position,
        OptionalDouble rotation,
        List<Requirement> requirements,
        Depiction depiction,
        Consumer<String> warnings) {

    void warn(String warning) {
        warnings.accept(warning);
    }
}
