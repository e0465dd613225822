package org.plenum.geometry;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.locationtech.jts.algorithm.Orientation;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.GeometryFactory;
import org.locationtech.jts.geom.LinearRing;
import org.locationtech.jts.geom.Polygon;
import org.locationtech.jts.triangulate.polygon.ConstrainedDelaunayTriangulator;

/** Hands rings of points in the XY plane to JTS. The first ring is the outer one, and none repeats its first point. */
final class Planar {
    static final GeometryFactory FACTORY = new GeometryFactory();

    private Planar() {}

    static Polygon polygon(List<List<Vector>> rings) {
        return FACTORY.createPolygon(
                ring(rings.get(0)), rings.stream().skip(1).map(Planar::ring).toArray(LinearRing[]::new));
    }

    /** Returns the rings of a polygon, turned as {@link #oriented} turns them. */
    static List<List<Vector>> rings(Polygon polygon) {
        return oriented(Stream.concat(
                        Stream.of(polygon.getExteriorRing()),
                        IntStream.range(0, polygon.getNumInteriorRing()).mapToObj(polygon::getInteriorRingN))
                .map(Planar::points)
                .toList());
    }

    /** Turns the rings so that the area lies to their left. */
    static List<List<Vector>> oriented(List<List<Vector>> rings) {
        return IntStream.range(0, rings.size())
                .mapToObj(i -> turned(rings.get(i), i == 0))
                .toList();
    }

    /** Returns anticlockwise triangles that cover the area, and have all its points and no others. */
    static List<List<Vector>> triangles(List<List<Vector>> rings) {
        if (rings.size() == 1 && rings.get(0).size() == 3) {
            return oriented(rings);
        }
        var triangles = ConstrainedDelaunayTriangulator.triangulate(polygon(rings));
        return IntStream.range(0, triangles.getNumGeometries())
                .mapToObj(i -> turned(points(((Polygon) triangles.getGeometryN(i)).getExteriorRing()), true))
                .toList();
    }

    private static List<Vector> turned(List<Vector> ring, boolean anticlockwise) {
        List<Vector> points = new ArrayList<>(ring);
        if (Orientation.isCCW(ring(ring).getCoordinates()) != anticlockwise) {
            Collections.reverse(points);
        }
        return points;
    }

    private static List<Vector> points(LinearRing ring) {
        return Stream.of(ring.getCoordinates())
                .skip(1)
                .map(point -> new Vector(point.x, point.y, 0))
                .toList();
    }

    private static LinearRing ring(List<Vector> points) {
        return FACTORY.createLinearRing(Stream.concat(points.stream(), Stream.of(points.get(0)))
                .map(point -> new Coordinate(point.x(), point.y()))
                .toArray(Coordinate[]::new));
    }
}
