package org.plenum.geometry;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Joins faces that were found apart into one mesh, in which neighbours have the same points along their common edge. */
final class Stitching {
    private final Points points;
    private final BitSet corners = new BitSet();
    private final List<Numbered> faces = new ArrayList<>();

    private record Numbered(Slice.Face face, List<List<Integer>> rings) {}

    Stitching(double tolerance) {
        // Each of two planes may have moved a common point by the tolerance.
        points = new Points(3 * tolerance);
    }

    void add(Slice.Face face) {
        List<List<Integer>> rings =
                face.rings().stream().map(ring -> numbered(ring, face.plane())).toList();
        faces.add(new Numbered(face, rings));
        for (List<Integer> ring : rings) {
            for (int i = 0; i < ring.size(); i++) {
                int point = ring.get((i + 1) % ring.size());
                if (!points.isBetween(ring.get(i), point, ring.get((i + 2) % ring.size()))) {
                    corners.set(point);
                }
            }
        }
    }

    /** Returns nothing if the faces leave a gap. */
    Optional<Mesh> mesh() {
        return Manifold.of(points.all(), faces.stream().flatMap(this::triangles).toList());
    }

    private List<Integer> numbered(List<Vector> ring, Frame plane) {
        List<Integer> numbers =
                ring.stream().map(plane::pointAt).map(points::number).toList();
        return IntStream.range(0, numbers.size())
                .filter(i -> !numbers.get(i).equals(numbers.get((i + 1) % numbers.size())))
                .mapToObj(numbers::get)
                .toList();
    }

    private Stream<Mesh.Triangle> triangles(Numbered numbered) {
        List<List<Integer>> rings =
                numbered.rings().stream().map(this::withCornersOnly).toList();
        if (Set.copyOf(rings.get(0)).size() < 3) {
            return Stream.empty();
        }
        Map<Vector, Integer> numbers = new HashMap<>();
        List<List<Vector>> flat = new ArrayList<>();
        for (List<Integer> ring : rings) {
            List<Vector> projected = new ArrayList<>();
            for (int number : ring) {
                Vector local = numbered.face().plane().local(points.get(number));
                projected.add(new Vector(local.x(), local.y(), 0));
                numbers.put(projected.get(projected.size() - 1), number);
            }
            if (projected.size() >= 3) {
                flat.add(projected);
            }
        }
        return Planar.triangles(flat).stream()
                .map(triangle -> triangle.stream()
                        .mapToInt(point -> Objects.requireNonNull(numbers.get(point)))
                        .toArray())
                .map(corner -> numbered.face().up()
                        ? new Mesh.Triangle(corner[0], corner[1], corner[2])
                        : new Mesh.Triangle(corner[2], corner[1], corner[0]));
    }

    /** Drops the points at which no face has a corner, and adds those of other faces that lie on the ring. */
    private List<Integer> withCornersOnly(List<Integer> ring) {
        List<Integer> own = ring.stream().filter(corners::get).toList();
        List<Integer> all = new ArrayList<>();
        for (int i = 0; i < own.size(); i++) {
            all.add(own.get(i));
            points.between(own.get(i), own.get((i + 1) % own.size())).stream()
                    .filter(corners::get)
                    .forEach(all::add);
        }
        return all;
    }
}
