package org.plenum.ifc.placement;

import org.plenum.geometry.Frame;
import org.plenum.ifc.building.Place;

/**
 * An element where it now is.
 *
 * @param position its origin and axes in the model's coordinates, in metres
 */
public record Moved(String globalId, String name, Place place, Frame position) {
    /** Returns the angle from the model's X axis to the element's, as {@link PlacedProduct#rotation} does. */
    public double rotation() {
        return PlacedProduct.rotation(position);
    }
}
