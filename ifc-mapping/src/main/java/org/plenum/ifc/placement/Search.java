package org.plenum.ifc.placement;

import java.util.Collection;
import java.util.Optional;
import org.plenum.geometry.Frame;
import org.plenum.ifc.building.Extent;

/** Looks for a position for one product in one room. */
interface Search {

    Optional<Frame> find(Collection<Extent> obstacles);

    /** Says what is lacking, when nothing is found. */
    String shortfall(Collection<Extent> obstacles);
}
