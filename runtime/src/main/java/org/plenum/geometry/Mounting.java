package org.plenum.geometry;

/**
 * Where in a room a product belongs.
 *
 * @param elevation from the floor up to the product's underside; on a ceiling, from the ceiling down to its top
 * @param gap from the wall to the product's back
 */
public record Mounting(Surface on, double elevation, double gap) {
    /** Standing free on the floor. */
    public static final Mounting FLOOR = new Mounting(Surface.FLOOR, 0, 0);

    /** What carries the product. */
    public enum Surface {
        FLOOR,
        WALL,
        CEILING
    }
}
