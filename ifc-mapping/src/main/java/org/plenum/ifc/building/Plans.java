package org.plenum.ifc.building;

import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.GeometryFactory;
import org.locationtech.jts.geom.PrecisionModel;
import org.locationtech.jts.geom.util.GeometryFixer;
import org.locationtech.jts.operation.overlayng.OverlayNG;
import org.locationtech.jts.operation.overlayng.OverlayNGRobust;
import org.locationtech.jts.operation.overlayng.UnaryUnionNG;
import org.locationtech.jts.simplify.TopologyPreservingSimplifier;
import org.plenum.geometry.Vector;

/** Projects faces into plan. */
final class Plans {
    private static final GeometryFactory FACTORY = new GeometryFactory();
    private static final PrecisionModel MICROMETRES = new PrecisionModel(1e6);
    private static final double MILLIMETRE = 0.001;
    private static final double SLIVER = 1e-8;

    /** Beyond this many faces, a convex hull tells enough about what is in the way, and much sooner. */
    private static final int MOST_UNITED = 200;

    /** A lowest level with less than this share of a room's area is a pit or a step, not its floor. */
    private static final double LEAST_FLOOR = 0.3;

    private Plans() {}

    static Envelope envelope(List<Face> faces) {
        Envelope envelope = new Envelope();
        faces.forEach(face -> face.points().forEach(point -> envelope.expandToInclude(point.x(), point.y())));
        return envelope;
    }

    /** Returns all that the faces cover, seen from above. */
    static Optional<Extent> shadow(List<Face> faces) {
        DoubleSummaryStatistics heights = heights(faces);
        Geometry plan = faces.size() <= MOST_UNITED
                ? union(faces)
                : FACTORY.createMultiPointFromCoords(coordinates(faces.stream().flatMap(Face::points)))
                        .convexHull();
        return plan.getArea() > 0
                ? Optional.of(new Extent(plan, heights.getMin(), heights.getMax()))
                : Optional.empty();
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

    private static DoubleSummaryStatistics heights(List<Face> faces) {
        return faces.stream().flatMap(Face::points).mapToDouble(Vector::z).summaryStatistics();
    }

    private static Geometry union(List<Face> faces) {
        List<Geometry> areas = faces.stream()
                .map(Plans::area)
                .filter(area -> area.getArea() > SLIVER)
                .toList();
        return areas.isEmpty() ? FACTORY.createPolygon() : UnaryUnionNG.union(areas, MICROMETRES);
    }

    /** Not every exporter marks a face's outer ring, but it is always the largest. */
    private static Geometry area(Face face) {
        return face.rings().stream()
                .filter(ring -> ring.size() >= 3)
                .<Geometry>map(ring ->
                        FACTORY.createPolygon(coordinates(Stream.concat(ring.stream(), Stream.of(ring.get(0))))))
                .filter(ring -> ring.getArea() > SLIVER)
                .map(GeometryFixer::fix)
                .sorted(Comparator.comparingDouble(ring -> -ring.getArea()))
                .reduce((outer, hole) -> OverlayNGRobust.overlay(outer, hole, OverlayNG.DIFFERENCE))
                .orElseGet(FACTORY::createPolygon);
    }

    private static Coordinate[] coordinates(Stream<Vector> points) {
        return points.map(point -> new Coordinate(point.x(), point.y())).toArray(Coordinate[]::new);
    }
}
