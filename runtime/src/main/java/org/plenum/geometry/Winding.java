package org.plenum.geometry;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;

/** Turns triangles so that neighbours agree in which side is outside. Exporters often get a cylinder's lid wrong. */
final class Winding {
    private Winding() {}

    static List<Mesh.Triangle> unified(List<Mesh.Triangle> given) {
        Map<List<Integer>, List<Integer>> users = new HashMap<>();
        for (int edge = 0; edge < 3 * given.size(); edge++) {
            users.computeIfAbsent(key(given.get(edge / 3), edge), unused -> new ArrayList<>())
                    .add(edge / 3);
        }
        List<Mesh.Triangle> turned = new ArrayList<>(given);
        BitSet settled = new BitSet();
        Deque<Integer> waiting = new ArrayDeque<>();
        for (int seed = 0; seed < given.size(); seed = settled.nextClearBit(seed)) {
            settled.set(seed);
            waiting.push(seed);
            while (!waiting.isEmpty()) {
                Mesh.Triangle own = turned.get(waiting.pop());
                for (int edge = 0; edge < 3; edge++) {
                    List<Integer> pair = users.getOrDefault(key(own, edge), List.of());
                    for (int other : pair) {
                        if (pair.size() == 2 && !settled.get(other)) {
                            turned.set(other, against(given.get(other), own.corner(edge), own.corner(edge + 1)));
                            settled.set(other);
                            waiting.push(other);
                        }
                    }
                }
            }
        }
        return turned;
    }

    /** Returns the triangle such that it does not run from the one point to the other. */
    private static Mesh.Triangle against(Mesh.Triangle triangle, int from, int to) {
        boolean runsAlong =
                IntStream.range(0, 3).anyMatch(i -> triangle.corner(i) == from && triangle.corner(i + 1) == to);
        return runsAlong ? new Mesh.Triangle(triangle.a(), triangle.c(), triangle.b()) : triangle;
    }

    private static List<Integer> key(Mesh.Triangle triangle, int edge) {
        int from = triangle.corner(edge);
        int to = triangle.corner(edge + 1);
        return List.of(Math.min(from, to), Math.max(from, to));
    }
}
