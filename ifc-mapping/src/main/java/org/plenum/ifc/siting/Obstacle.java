package org.plenum.ifc.siting;

import org.plenum.ifc.building.Extent;

/** Something in a room that a product keeps clear of. */
public record Obstacle(Extent extent, Kind kind) {
    /** Those that come last give way first. */
    public enum Kind {
        SOLID,
        /** Another product's clearance. Two clearances may overlap, as one person services both products. */
        CLEARANCE,
        /** Furniture can be moved, and a stair's or a proxy's outline says little of the room that it takes. */
        LOOSE,
        /** The floor in front of a door. */
        DOORWAY
    }

    boolean hinders(Body.Box box, double lift) {
        return (box.solid() || kind == Kind.SOLID || kind == Kind.LOOSE)
                && extent.overlaps(
                        lift + box.bounds().min().z(), lift + box.bounds().max().z());
    }
}
