package org.plenum.ifc.placement;

import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Consumer;
import org.plenum.geometry.Vector;
import org.plenum.ifc.building.Place;
import org.plenum.problem.InputException;

/**
 * Where the user wants an element. Any part may be left unsaid.
 *
 * @param rotation in radians
 */
record Whereabouts(Optional<Place> place, Optional<Vector> position, OptionalDouble rotation) {
    static final Whereabouts UNSAID = new Whereabouts(Optional.empty(), Optional.empty(), OptionalDouble.empty());

    Whereabouts in(Place spaceOrStorey) {
        return new Whereabouts(Optional.of(spaceOrStorey), position, rotation);
    }

    Whereabouts at(Vector point) {
        return new Whereabouts(place, Optional.of(point), rotation);
    }

    Whereabouts turnedTo(double degrees) {
        return new Whereabouts(place, position, OptionalDouble.of(Math.toRadians(degrees % 360)));
    }

    /** Returns the request, for which the element's present place serves if none was named. */
    Request request(String subject, Optional<Place> present, Consumer<String> warnings) {
        Place chosen = place.or(() -> present)
                .orElseThrow(() -> new InputException("say where the product goes: in a space, or on a storey."));
        return new Request(subject, chosen, position, rotation, warnings);
    }
}
