package org.plenum.geometry;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.NavigableMap;
import java.util.TreeMap;
import java.util.stream.Stream;

/** Numbers points, and gives those that lie within a tolerance of each other the same number. */
final class Points {
    /** What rounding errors stay below. */
    static final double SAME = 1e-9;
    /** Points are sorted along a direction to which no face of an ordinary product is square. */
    private static final Vector ORDER = new Vector(0.5377, 0.6183, 0.5732).normalised();

    private final double tolerance;
    private final List<Vector> points = new ArrayList<>();
    private final NavigableMap<Double, List<Integer>> sorted = new TreeMap<>();

    Points(double tolerance) {
        this.tolerance = tolerance;
    }

    int number(Vector point) {
        return around(point, point)
                .filter(known -> get(known).minus(point).length() <= tolerance)
                .findFirst()
                .orElseGet(() -> {
                    sorted.computeIfAbsent(point.dot(ORDER), unused -> new ArrayList<>())
                            .add(points.size());
                    points.add(point);
                    return points.size() - 1;
                });
    }

    Vector get(int number) {
        return points.get(number);
    }

    List<Vector> all() {
        return points;
    }

    /** Returns the points that lie on the straight line between two others, in order. */
    List<Integer> between(int from, int to) {
        Vector along = get(to).minus(get(from));
        return around(get(from), get(to))
                .filter(point -> isBetween(from, point, to))
                .sorted(Comparator.comparingDouble(point -> get(point).dot(along)))
                .toList();
    }

    boolean isBetween(int from, int point, int to) {
        Vector along = get(to).minus(get(from));
        Vector offset = get(point).minus(get(from));
        double ahead = offset.dot(along);
        return point != from
                && point != to
                && ahead > 0
                && ahead < along.dot(along)
                && offset.cross(along).length() <= tolerance * along.length();
    }

    private Stream<Integer> around(Vector one, Vector other) {
        double low = Math.min(one.dot(ORDER), other.dot(ORDER));
        double high = Math.max(one.dot(ORDER), other.dot(ORDER));
        return sorted.subMap(low - tolerance, true, high + tolerance, true).values().stream()
                .flatMap(List::stream);
    }
}
