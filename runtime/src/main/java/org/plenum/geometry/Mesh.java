package org.plenum.geometry;

import java.util.List;

/** A closed surface of triangles, each anticlockwise as seen from outside. Where two parts touch, a point comes twice. */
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
