package org.plenum.geometry;

import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;

/**
 * A surface of triangles, each anticlockwise as seen from outside. Where two parts touch, a point comes twice. It is
 * closed, unless it was read from {@link Facets} that are not.
 */
public record Mesh(List<Vector> points, List<Triangle> triangles) {
    /** The numbers of three points, from 0. */
    public record Triangle(int a, int b, int c) {
        /** Returns a corner, counting round and round. */
        public int corner(int number) {
            return number % 3 == 0 ? a : number % 3 == 1 ? b : c;
        }
    }

    public Mesh {
        points = List.copyOf(points);
        triangles = List.copyOf(triangles);
    }

    /**
     * Returns the surface that joins rings of equally many points, each to the next. Seen from the second, the first runs
     * anticlockwise. To close the surface, shrink the end rings to a point, or end with the first ring again.
     */
    public static Mesh through(List<List<Vector>> rings) {
        return new Skin().join(rings).mesh();
    }

    /** Returns this mesh, taken to be given in a frame, in the coordinates around that. */
    public Mesh in(Frame frame) {
        return new Mesh(points.stream().map(frame::pointAt).toList(), triangles);
    }

    /** Returns this mesh turned inside out. */
    public Mesh reversed() {
        return new Mesh(
                points,
                triangles.stream()
                        .map(each -> new Triangle(each.a(), each.c(), each.b()))
                        .toList());
    }

    /** Returns this mesh with another's triangles beside its own, such as those of a cavity. */
    public Mesh with(Mesh other) {
        int offset = points.size();
        Stream<Triangle> more = other.triangles.stream()
                .map(each -> new Triangle(each.a() + offset, each.b() + offset, each.c() + offset));
        return new Mesh(
                Stream.concat(points.stream(), other.points.stream()).toList(),
                Stream.concat(triangles.stream(), more).toList());
    }

    /** Tells whether each edge is used once each way. */
    public boolean isClosed() {
        long[] forth = new long[3 * triangles.size()];
        long[] back = new long[forth.length];
        for (int edge = 0; edge < forth.length; edge++) {
            long from = triangles.get(edge / 3).corner(edge);
            long to = triangles.get(edge / 3).corner(edge + 1);
            forth[edge] = from * points.size() + to;
            back[edge] = to * points.size() + from;
        }
        Arrays.sort(forth);
        Arrays.sort(back);
        return Arrays.equals(forth, back) && Arrays.stream(forth).distinct().count() == forth.length;
    }

    public Bounds bounds() {
        return Bounds.around(points);
    }

    /** Returns the volume that it encloses, which is negative for the shell of a cavity. */
    public double volume() {
        return triangles.stream()
                        .mapToDouble(triangle ->
                                points.get(triangle.a()).minus(points.get(0)).dot(normal(triangle)))
                        .sum()
                / 6;
    }

    /** Returns the vector that points out of a triangle, and is twice as long as the triangle's area. */
    public Vector normal(Triangle triangle) {
        Vector a = points.get(triangle.a());
        return points.get(triangle.b()).minus(a).cross(points.get(triangle.c()).minus(a));
    }

    /** Returns its connected pieces, the shells of cavities among them. */
    public List<Mesh> shells() {
        return Shells.of(this);
    }
}
