package org.plenum.ifc.building;

import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.GeometryFactory;
import org.locationtech.jts.geom.Polygon;
import org.locationtech.jts.geom.PrecisionModel;
import org.locationtech.jts.geom.util.GeometryFixer;
import org.locationtech.jts.geom.util.PolygonExtracter;
import org.locationtech.jts.operation.overlayng.OverlayNG;
import org.locationtech.jts.operation.overlayng.OverlayNGRobust;
import org.locationtech.jts.operation.overlayng.UnaryUnionNG;
import org.locationtech.jts.simplify.TopologyPreservingSimplifier;
import org.plenum.geometry.Vector;

/** Projects faces into plan, and combines plans. */
public final class Plans {
    static final double SLIVER = 1e-8;

    private static final GeometryFactory FACTORY = new GeometryFactory();
    private static final PrecisionModel MICROMETRES = new PrecisionModel(1e6);
    private static final double MILLIMETRE = 0.001;

    /** Beyond this many faces, a convex hull tells enough about what is in the way, and much sooner. */
    private static final int MOST_UNITED = 200;

    /** A lowest level with less than this share of a room's area is a pit or a step, not its floor. */
    private static final double LEAST_FLOOR = 0.3;

    private Plans() {}

    /** Returns the area that two plans share. */
    public static Geometry common(Geometry one, Geometry other) {
        return one.equalsExact(other) ? one : overlay(one, other, OverlayNG.INTERSECTION);
    }

    /** Returns the area of a plan that another leaves free. */
    public static Geometry without(Geometry plan, Geometry taken) {
        return overlay(plan, taken, OverlayNG.DIFFERENCE);
    }

    static Geometry common(Geometry plan, List<Face> faces) {
        return common(plan, union(faces));
    }

    /** Returns faces, at no height, for the area that an odd number of these cover. */
    static List<Face> coveredOddly(List<Face> faces) {
        Geometry odd = faces.stream()
                .map(Plans::area)
                .reduce(FACTORY.createPolygon(), (one, other) -> overlay(one, other, OverlayNG.SYMDIFFERENCE));
        return polygons(odd).stream()
                .map(polygon -> new Face(IntStream.range(-1, polygon.getNumInteriorRing())
                        .mapToObj(hole -> hole < 0 ? polygon.getExteriorRing() : polygon.getInteriorRingN(hole))
                        .map(ring -> Stream.of(ring.getCoordinates())
                                .map(point -> new Vector(point.x, point.y, 0))
                                .toList())
                        .toList()))
                .toList();
    }

    static boolean covers(Face face, Stream<Vector> points) {
        return area(face).buffer(MILLIMETRE).covers(FACTORY.createMultiPointFromCoords(coordinates(points)));
    }

    static Envelope envelope(List<Face> faces) {
        Envelope envelope = new Envelope();
        faces.forEach(face -> face.points().forEach(point -> envelope.expandToInclude(point.x(), point.y())));
        return envelope;
    }

    /** Returns all that the faces cover, seen from above, and for an intricate shape more. */
    static Optional<Extent> shadow(List<Face> faces) {
        return faces.size() <= MOST_UNITED
                ? exactShadow(faces)
                : extent(
                        FACTORY.createMultiPointFromCoords(
                                        coordinates(faces.stream().flatMap(Face::points)))
                                .convexHull(),
                        faces);
    }

    static Optional<Extent> exactShadow(List<Face> faces) {
        return extent(union(faces), faces);
    }

    /** Returns a room's floor, which may be less than its shadow. A footprint alone has no ceiling. */
    static Optional<Extent> floor(List<Face> faces) {
        DoubleSummaryStatistics heights = heights(faces);
        Geometry shadow = union(faces);
        if (shadow.getArea() == 0) {
            return Optional.empty();
        }
        Geometry lowest = union(faces.stream()
                .filter(face -> face.points().allMatch(point -> point.z() < heights.getMin() + MILLIMETRE))
                .toList());
        Geometry floor = lowest.getArea() < LEAST_FLOOR * shadow.getArea() ? shadow : lowest;
        boolean flat = heights.getMax() < heights.getMin() + MILLIMETRE;
        // Normalising first starts each ring at a corner, so that no straight wall is left in two pieces.
        return Optional.of(new Extent(
                TopologyPreservingSimplifier.simplify(floor.norm(), MILLIMETRE),
                heights.getMin(),
                flat ? Double.POSITIVE_INFINITY : heights.getMax()));
    }

    private static Optional<Extent> extent(Geometry plan, List<Face> faces) {
        DoubleSummaryStatistics heights = heights(faces);
        return plan.getArea() > 0
                ? Optional.of(new Extent(plan, heights.getMin(), heights.getMax()))
                : Optional.empty();
    }

    /** Where plans only touch, an overlay has lines, which a later one would refuse. */
    private static Geometry overlay(Geometry one, Geometry other, int operation) {
        return FACTORY.createMultiPolygon(
                polygons(OverlayNGRobust.overlay(one, other, operation)).toArray(Polygon[]::new));
    }

    private static List<Polygon> polygons(Geometry geometry) {
        List<?> found = PolygonExtracter.getPolygons(geometry);
        return found.stream()
                .map(Polygon.class::cast)
                .filter(polygon -> polygon.getArea() > SLIVER)
                .toList();
    }

    private static DoubleSummaryStatistics heights(List<Face> faces) {
        return faces.stream().flatMap(Face::points).mapToDouble(Vector::z).summaryStatistics();
    }

    private static Geometry union(List<Face> faces) {
        List<Geometry> areas = faces.stream()
                .filter(face -> !face.isUpright())
                .map(face -> face.map(
                        point -> new Vector(MICROMETRES.makePrecise(point.x()), MICROMETRES.makePrecise(point.y()), 0)))
                .distinct()
                .map(Plans::area)
                .filter(area -> area.getArea() > SLIVER)
                .toList();
        // The top and the bottom of most walls and rooms are one outline, which needs no overlay.
        return areas.size() > 1
                ? UnaryUnionNG.union(areas, MICROMETRES)
                : areas.stream().findFirst().orElseGet(FACTORY::createPolygon);
    }

    /** Not every exporter marks a face's outer ring, but it is always the largest. */
    private static Geometry area(Face face) {
        return face.rings().stream()
                .filter(ring -> ring.size() >= 3)
                .<Geometry>map(ring ->
                        FACTORY.createPolygon(coordinates(Stream.concat(ring.stream(), Stream.of(ring.get(0))))))
                .filter(ring -> ring.getArea() > SLIVER)
                .map(ring -> ring.isRectangle() ? ring : GeometryFixer.fix(ring))
                .sorted(Comparator.comparingDouble(ring -> -ring.getArea()))
                .reduce((outer, hole) -> OverlayNGRobust.overlay(outer, hole, OverlayNG.DIFFERENCE))
                .orElseGet(FACTORY::createPolygon);
    }

    private static Coordinate[] coordinates(Stream<Vector> points) {
        return points.map(point -> new Coordinate(point.x(), point.y())).toArray(Coordinate[]::new);
    }
}
