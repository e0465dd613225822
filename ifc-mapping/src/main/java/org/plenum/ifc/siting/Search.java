package org.plenum.ifc.siting;

import java.util.List;
import java.util.Optional;
import org.plenum.geometry.Frame;

/** Looks for a position for one product, at one height in one room. */
interface Search {
    Optional<Frame> find(List<Obstacle> obstacles);

    /** Tells whether the position found would be under a window. */
    default boolean findsWindow(List<Obstacle> obstacles) {
        return false;
    }

    /** Says what is lacking, and how much of it, when nothing is found. */
    String shortfall(List<Obstacle> obstacles);
}
