package org.plenum.geometry;

import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** The mesh of a primitive, ready to be cut by many planes. */
record Operand(Mesh mesh, Bounds bounds) {
    /** A triangle with its plane. */
    record Facet(int operand, int triangle, Vector point, Vector normal) {}

    Operand(Mesh mesh) {
        this(mesh, mesh.bounds());
    }

    Stream<Facet> facets(int number) {
        return IntStream.range(0, mesh.triangles().size()).mapToObj(i -> {
            Mesh.Triangle triangle = mesh.triangles().get(i);
            return new Facet(number, i, mesh.points().get(triangle.a()), mesh.normal(triangle));
        });
    }

    /** Returns its section with a frame's XY plane, unless it surely has none. */
    Optional<Section> cut(Frame plane, double tolerance) {
        Vector normal = plane.zAxis();
        Vector half = bounds.size().times(0.5);
        double reach =
                Math.abs(normal.x()) * half.x() + Math.abs(normal.y()) * half.y() + Math.abs(normal.z()) * half.z();
        boolean apart = Math.abs(bounds.min().plus(half).minus(plane.origin()).dot(normal)) > reach + tolerance;
        return apart ? Optional.empty() : Optional.of(new Section(mesh, plane, tolerance));
    }
}
