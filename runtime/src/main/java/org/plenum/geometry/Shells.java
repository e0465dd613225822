package org.plenum.geometry;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntUnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Parts a mesh into its connected pieces. */
final class Shells {
    private Shells() {}

    static List<Mesh> of(Mesh mesh) {
        int[] leaders = IntStream.range(0, mesh.points().size()).toArray();
        for (Mesh.Triangle triangle : mesh.triangles()) {
            leaders[leader(leaders, triangle.b())] = leader(leaders, triangle.a());
            leaders[leader(leaders, triangle.c())] = leader(leaders, triangle.a());
        }
        return mesh.triangles().stream()
                .collect(Collectors.groupingBy(
                        triangle -> leader(leaders, triangle.a()), LinkedHashMap::new, Collectors.toList()))
                .values()
                .stream()
                .map(piece -> renumbered(mesh, piece))
                .toList();
    }

    private static int leader(int[] leaders, int point) {
        int leader = point;
        while (leaders[leader] != leader) {
            leaders[leader] = leaders[leaders[leader]];
            leader = leaders[leader];
        }
        return leader;
    }

    private static Mesh renumbered(Mesh whole, List<Mesh.Triangle> piece) {
        Map<Integer, Integer> numbers = new LinkedHashMap<>();
        IntUnaryOperator number = point -> numbers.computeIfAbsent(point, unused -> numbers.size());
        List<Mesh.Triangle> triangles = piece.stream()
                .map(triangle -> new Mesh.Triangle(
                        number.applyAsInt(triangle.a()),
                        number.applyAsInt(triangle.b()),
                        number.applyAsInt(triangle.c())))
                .toList();
        return new Mesh(numbers.keySet().stream().map(whole.points()::get).toList(), triangles);
    }
}
