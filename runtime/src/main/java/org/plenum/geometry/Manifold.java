package org.plenum.geometry;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Makes a mesh in which each edge is used twice. Where parts of a solid touch along an edge or at a point, each gets
 * points of its own. Edge {@code 3 t + i} leaves corner {@code i} of triangle {@code t}, and that corner has its number.
 */
final class Manifold {
    private final List<Vector> given;
    private final List<Mesh.Triangle> triangles;
    private final int[] twins;

    private Manifold(List<Vector> given, List<Mesh.Triangle> triangles) {
        this.given = given;
        this.triangles = triangles;
        this.twins = new int[3 * triangles.size()];
    }

    /** Returns nothing if the triangles do not enclose a solid. */
    static Optional<Mesh> of(List<Vector> points, List<Mesh.Triangle> triangles) {
        Manifold manifold = new Manifold(points, triangles);
        Collection<List<Integer>> edges = IntStream.range(0, 3 * triangles.size())
                .boxed()
                .collect(Collectors.groupingBy(edge -> key(manifold.start(edge), manifold.start(next(edge)))))
                .values();
        return edges.stream().allMatch(manifold::pair) ? Optional.of(manifold.mesh()) : Optional.empty();
    }

    /** Pairs the uses of one edge, so that each pair has a wedge of the solid between its triangles. */
    private boolean pair(List<Integer> uses) {
        List<Integer> around = new ArrayList<>(uses);
        int first = uses.get(0);
        if (uses.size() > 2) {
            Frame axis = Frame.along(
                    given.get(start(first)), given.get(start(next(first))).minus(given.get(start(first))));
            around.sort(Comparator.comparingDouble(edge -> {
                Vector tip = axis.local(given.get(start(next(next(edge)))));
                return -Math.atan2(tip.y(), tip.x());
            }));
            Collections.rotate(around, -around.indexOf(first));
        }
        for (int i = 0; i < around.size(); i += 2) {
            if (i + 1 == around.size()
                    || start(around.get(i)) != start(first)
                    || start(around.get(i + 1)) == start(first)) {
                return false;
            }
            twins[around.get(i)] = around.get(i + 1);
            twins[around.get(i + 1)] = around.get(i);
        }
        return true;
    }

    private Mesh mesh() {
        List<Vector> points = new ArrayList<>();
        int[] corners = new int[twins.length];
        Arrays.fill(corners, -1);
        for (int corner = 0; corner < corners.length; corner++) {
            if (corners[corner] < 0) {
                for (int same = corner; corners[same] < 0; same = next(twins[same])) {
                    corners[same] = points.size();
                }
                points.add(given.get(start(corner)));
            }
        }
        Map<Integer, Integer> middles = middles(corners, points);
        return new Mesh(
                points,
                IntStream.range(0, triangles.size())
                        .boxed()
                        .flatMap(triangle -> split(triangle, corners, middles))
                        .toList());
    }

    /** Where parts touch along an edge and are joined at both its ends, only a point in its middle can tell its uses apart. */
    private Map<Integer, Integer> middles(int[] corners, List<Vector> points) {
        Set<Long> seen = new HashSet<>();
        Map<Integer, Integer> middles = new HashMap<>();
        for (int edge = 0; edge < twins.length; edge++) {
            if (edge < twins[edge] && !seen.add(key(corners[edge], corners[next(edge)]))) {
                middles.put(edge, points.size());
                middles.put(twins[edge], points.size());
                points.add(points.get(corners[edge])
                        .plus(points.get(corners[next(edge)]))
                        .times(0.5));
            }
        }
        return middles;
    }

    private static Stream<Mesh.Triangle> split(int triangle, int[] corners, Map<Integer, Integer> middles) {
        List<Integer> ring = new ArrayList<>();
        int apex = 0;
        for (int edge = 3 * triangle; edge < 3 * triangle + 3; edge++) {
            ring.add(corners[edge]);
            if (middles.containsKey(edge)) {
                apex = ring.size();
                ring.add(middles.get(edge));
            }
        }
        Collections.rotate(ring, -apex);
        return IntStream.range(2, ring.size())
                .mapToObj(i -> new Mesh.Triangle(ring.get(0), ring.get(i - 1), ring.get(i)));
    }

    private int start(int edge) {
        return triangles.get(edge / 3).corner(edge);
    }

    private static int next(int edge) {
        return edge % 3 == 2 ? edge - 2 : edge + 1;
    }

    /** The factor spreads the keys, whose hash would otherwise be the two numbers' exclusive or. */
    private static long key(int one, int other) {
        return Math.min(one, other) * 4_294_979_641L + Math.max(one, other);
    }
}
