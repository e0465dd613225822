package org.plenum.geometry;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

/** A line of straight pieces and arcs in a plane. A closed one returns from its last corner to its first. */
public record Outline(List<Corner> corners, boolean closed) {
    private static final int SIDES_OF_A_CIRCLE = 48;

    /**
     * A point, and how the line leaves it.
     *
     * @param arc the angle through which the line turns on its way to the next corner, anticlockwise; 0 for straight
     */
    public record Corner(double x, double y, double arc) {}

    /** An arc from the angle {@code start} on, through the angle {@code sweep}, which is negative for clockwise. */
    public record Arc(double x, double y, double radius, double start, double sweep) {
        /** Returns the point at a fraction of its length. */
        public Vector at(double fraction) {
            double angle = start + sweep * fraction;
            return new Vector(x + radius * Math.cos(angle), y + radius * Math.sin(angle), 0);
        }
    }

    public Outline {
        corners = List.copyOf(corners);
    }

    public static Outline circle(double x, double y, double radius) {
        return new Outline(List.of(new Corner(x + radius, y, Math.PI), new Corner(x - radius, y, Math.PI)), true);
    }

    /** Returns the closed line through points, given as X and Y in turn. */
    public static Outline polygon(double... coordinates) {
        return of(
                IntStream.range(0, coordinates.length / 2)
                        .mapToObj(i -> new Corner(coordinates[2 * i], coordinates[2 * i + 1], 0))
                        .toList(),
                true);
    }

    /** Returns the line without corners that repeat the next one, as parametric outlines have for some sizes. */
    public static Outline of(List<Corner> corners, boolean closed) {
        return new Outline(
                IntStream.range(0, corners.size())
                        .filter(i -> (!closed && i == corners.size() - 1)
                                || !coincide(corners.get(i), corners.get((i + 1) % corners.size())))
                        .mapToObj(corners::get)
                        .toList(),
                closed);
    }

    /** Returns how many straight pieces and arcs it has. */
    public int pieces() {
        return closed ? corners.size() : corners.size() - 1;
    }

    /** Returns the piece that leaves a corner, unless that is straight. */
    public Optional<Arc> arc(int corner) {
        Corner from = corners.get(corner);
        Corner to = corners.get((corner + 1) % corners.size());
        if (from.arc() == 0) {
            return Optional.empty();
        }
        double aside = 0.5 / Math.tan(from.arc() / 2);
        double x = (from.x() + to.x()) / 2 - (to.y() - from.y()) * aside;
        double y = (from.y() + to.y()) / 2 + (to.x() - from.x()) * aside;
        return Optional.of(new Arc(
                x, y, Math.hypot(from.x() - x, from.y() - y), Math.atan2(from.y() - y, from.x() - x), from.arc()));
    }

    /** Returns its corners and enough points on its arcs. A closed line's first point is not repeated. */
    public List<Vector> points() {
        List<Vector> points = new ArrayList<>();
        for (int i = 0; i < corners.size(); i++) {
            points.add(new Vector(corners.get(i).x(), corners.get(i).y(), 0));
            if (i < pieces()) {
                arc(i).ifPresent(arc -> {
                    int steps = steps(arc.sweep());
                    IntStream.range(1, steps).forEach(step -> points.add(arc.at((double) step / steps)));
                });
            }
        }
        return points;
    }

    /** Returns how many straight pieces stand for an arc of that angle in a mesh. */
    public static int steps(double angle) {
        return Math.max(2, (int) Math.ceil(Math.abs(angle) / (2 * Math.PI) * SIDES_OF_A_CIRCLE - 1e-9));
    }

    private static boolean coincide(Corner one, Corner other) {
        return Math.hypot(one.x() - other.x(), one.y() - other.y()) < Points.SAME;
    }
}
