package org.plenum.geometry;

import java.util.ArrayList;
import java.util.List;
import java.util.function.UnaryOperator;
import org.plenum.problem.InputException;

/** Builds a mesh from triangles given by their points. Those that have shrunk to a line are left out. */
final class Skin {
    private final Points points = new Points(Points.SAME);
    private final List<Mesh.Triangle> triangles = new ArrayList<>();

    /** See {@link Mesh#through}. */
    Skin join(List<List<Vector>> rings) {
        List<int[]> numbered = rings.stream()
                .map(ring -> ring.stream().mapToInt(points::number).toArray())
                .toList();
        for (int r = 1; r < numbered.size(); r++) {
            int[] low = numbered.get(r - 1);
            int[] high = numbered.get(r);
            for (int i = 0; i < low.length; i++) {
                int next = (i + 1) % low.length;
                add(low[i], low[next], high[next]);
                add(low[i], high[next], high[i]);
            }
        }
        return this;
    }

    /** Closes both ends of a sweep with triangles of its profile, which each function puts in its place. */
    Skin cap(List<List<Vector>> profile, UnaryOperator<Vector> start, UnaryOperator<Vector> end) {
        for (List<Vector> triangle : Planar.triangles(profile)) {
            int[] first = triangle.stream().map(start).mapToInt(points::number).toArray();
            int[] last = triangle.stream().map(end).mapToInt(points::number).toArray();
            add(first[2], first[1], first[0]);
            add(last[0], last[1], last[2]);
        }
        return this;
    }

    Mesh mesh() {
        return Manifold.of(points.all(), triangles)
                .orElseThrow(() -> new InputException("the shape gives no closed surface. Check its sizes."));
    }

    private void add(int a, int b, int c) {
        if (a != b && b != c && c != a) {
            triangles.add(new Mesh.Triangle(a, b, c));
        }
    }
}
