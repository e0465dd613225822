package org.plenum.ifc.plan;

import java.util.List;
import java.util.Optional;
import org.plenum.geometry.Vector;
import org.plenum.ifc.building.Space;

/**
 * What stands on a storey besides Plenum's products.
 *
 * @param rooms all its spaces, by name
 */
public record StoreyPlan(List<Room> rooms, List<Part> parts) {
    public StoreyPlan {
        rooms = List.copyOf(rooms);
        parts = List.copyOf(parts);
    }

    /** A space, with its floor if it has a shape. */
    public record Room(Space space, Optional<Floor> floor) {}

    /**
     * A room's floor.
     *
     * @param area in square metres
     * @param middle a point well inside, where a label can stand
     * @param width how much of the floor lies along X, evenly to both sides of the middle
     * @param depth the same along Y
     */
    public record Floor(Figure figure, double area, Vector middle, double width, double depth) {}

    /** An element. A wall is cut at about the height of a door's handle, and so has gaps. */
    public record Part(Kind kind, Figure figure) {}

    /** What a part is, in the order of drawing. */
    public enum Kind {
        FURNITURE,
        EQUIPMENT,
        STAIR,
        WALL,
        COLUMN,
        DOOR,
        WINDOW
    }
}
