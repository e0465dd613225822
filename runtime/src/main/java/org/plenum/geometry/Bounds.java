package org.plenum.geometry;

/** A box along the axes that holds something. */
public record Bounds(Vector min, Vector max) {

    public static Bounds of(Vector point) {
        return new Bounds(point, point);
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
        return max.plus(min.times(-1));
    }
}
