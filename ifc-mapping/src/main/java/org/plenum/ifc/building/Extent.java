package org.plenum.ifc.building;

import org.locationtech.jts.geom.Geometry;

/** An outline in plan, and the heights between which it stands. */
public record Extent(Geometry plan, double bottom, double top) {
    private static final double TOUCHING = 0.001;

    /** Tells whether it shares more than a boundary with a range of heights. */
    public boolean overlaps(double from, double to) {
        return bottom < to - TOUCHING && top > from + TOUCHING;
    }
}
