package org.plenum.geometry;

import java.util.List;

/** A box along the axes that holds something. */
public record Bounds(Vector min, Vector max) {

    public static Bounds of(Vector point) {
        return new Bounds(point, point);
    }

    /** Returns the box around points, of which there is at least one. */
    public static Bounds around(List<Vector> points) {
        return points.stream().map(Bounds::of).reduce(Bounds::including).orElseThrow();
    }

    public Bounds including(Bounds other) {
        return new Bounds(
                new Vector(
                        Math.min(min.x(), other.min.x()),
                        Math.min(min.y(), other.min.y()),
                        Math.min(min.z(), other.min.z())),
                new Vector(
                        Math.max(max.x(), other.max.x()),
                        Math.max(max.y(), other.max.y()),
                        Math.max(max.z(), other.max.z())));
    }

    public Vector size() {
        return max.minus(min);
    }
}
