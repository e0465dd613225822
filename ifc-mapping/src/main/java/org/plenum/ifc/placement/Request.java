package org.plenum.ifc.placement;

import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Consumer;
import org.plenum.geometry.Vector;
import org.plenum.ifc.building.Place;

/**
 * What was said about where something goes.
 *
 * @param subject what messages call it
 * @param rotation in radians
 */
record Request(
        String subject, Place place, Optional<Vector> position, OptionalDouble rotation, Consumer<String> warnings) {

    void warn(String warning) {
        warnings.accept(warning);
    }
}
