package org.plenum.geometry;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.stream.Stream;
import org.locationtech.jts.algorithm.RayCrossingCounter;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.LineSegment;
import org.locationtech.jts.geom.Triangle;

/** Where a plane meets a mesh, in the plane's coordinates: just above it, just below it, and in it. */
final class Section {
    private final Mesh mesh;
    private final Frame plane;
    private final double[] heights;
    private final List<LineSegment> above = new ArrayList<>();
    private final List<LineSegment> below = new ArrayList<>();
    private final BitSet flat = new BitSet();

    Section(Mesh mesh, Frame plane, double tolerance) {
        this.mesh = mesh;
        this.plane = plane;
        double level = plane.origin().dot(plane.zAxis());
        heights = new double[mesh.points().size()];
        Arrays.setAll(heights, point -> {
            double height = mesh.points().get(point).dot(plane.zAxis()) - level;
            return Math.abs(height) <= tolerance ? 0 : height;
        });
        for (int i = 0; i < mesh.triangles().size(); i++) {
            Mesh.Triangle triangle = mesh.triangles().get(i);
            if (heights[triangle.a()] == 0 && heights[triangle.b()] == 0 && heights[triangle.c()] == 0) {
                flat.set(i);
            } else {
                cut(triangle, 1, above);
                cut(triangle, -1, below);
            }
        }
    }

    /** Returns the triangles that lie in the plane and are not done, which they are from then on. */
    List<Triangle> claim(BitSet done) {
        List<Triangle> claimed = flat.stream()
                .filter(number -> !done.get(number))
                .mapToObj(mesh.triangles()::get)
                .map(triangle -> new Triangle(at(triangle.a()), at(triangle.b()), at(triangle.c())))
                .toList();
        done.or(flat);
        return claimed;
    }

    /** Returns its outlines on both sides of the plane. */
    Stream<LineSegment> lines() {
        return Stream.concat(above.stream(), below.stream());
    }

    /** Tells whether the mesh holds the point just above the plane, or else just below. */
    boolean holds(Coordinate point, boolean up) {
        RayCrossingCounter crossings = new RayCrossingCounter(point);
        (up ? above : below).forEach(line -> crossings.countSegment(line.p0, line.p1));
        return crossings.getCount() % 2 == 1;
    }

    /** A point in the plane counts as lying on the other side. */
    private void cut(Mesh.Triangle triangle, int side, List<LineSegment> lines) {
        Coordinate first = null;
        for (int corner = 0; corner < 3; corner++) {
            int from = triangle.corner(corner);
            int to = triangle.corner(corner + 1);
            if ((heights[from] * side > 0) != (heights[to] * side > 0)) {
                Coordinate crossing = crossing(Math.min(from, to), Math.max(from, to));
                if (first == null) {
                    first = crossing;
                } else if (!first.equals2D(crossing)) {
                    lines.add(new LineSegment(first, crossing));
                }
            }
        }
    }

    private Coordinate crossing(int from, int to) {
        if (heights[from] == 0 || heights[to] == 0) {
            return at(heights[from] == 0 ? from : to);
        }
        return new LineSegment(at(from), at(to)).pointAlong(heights[from] / (heights[from] - heights[to]));
    }

    private Coordinate at(int point) {
        Vector local = plane.local(mesh.points().get(point));
        return new Coordinate(local.x(), local.y());
    }
}
