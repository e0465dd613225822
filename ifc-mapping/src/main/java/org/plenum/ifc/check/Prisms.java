package org.plenum.ifc.check;

import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.locationtech.jts.algorithm.MinimumDiameter;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.GeometryFactory;
import org.plenum.geometry.Bounds;
import org.plenum.geometry.Vector;
import org.plenum.ifc.building.Extent;
import org.plenum.ifc.building.Plans;
import org.plenum.ifc.building.Transform;

/** Arithmetic on upright prisms. */
final class Prisms {
    /** What overlaps by less than this only touches. */
    static final double TOUCHING = 0.005;

    private static final GeometryFactory FACTORY = new GeometryFactory();

    private Prisms() {}

    /** Returns the prism around a box that stands somewhere, perhaps tilted. */
    static Extent of(Bounds box, Transform position) {
        List<Vector> corners = IntStream.range(0, 8)
                .mapToObj(i -> position.point(new Vector(
                        ((i & 1) == 0 ? box.min() : box.max()).x(),
                        ((i & 2) == 0 ? box.min() : box.max()).y(),
                        ((i & 4) == 0 ? box.min() : box.max()).z())))
                .toList();
        Bounds around = Bounds.around(corners);
        Coordinate[] points = corners.stream()
                .map(corner -> new Coordinate(corner.x(), corner.y()))
                .toArray(Coordinate[]::new);
        return new Extent(
                FACTORY.createMultiPointFromCoords(points).convexHull(),
                around.min().z(),
                around.max().z());
    }

    /** Returns what two prisms share, if that is at least so thick. */
    static Optional<Extent> common(Extent one, Extent other, double least) {
        double bottom = Math.max(one.bottom(), other.bottom());
        double top = Math.min(one.top(), other.top());
        if (top - bottom <= least || !one.plan().intersects(other.plan())) {
            return Optional.empty();
        }
        return Optional.of(Plans.common(one.plan(), other.plan()))
                .filter(plan -> isThick(plan, least))
                .map(plan -> new Extent(plan, bottom, top));
    }

    static boolean isThick(Geometry plan, double least) {
        return !plan.isEmpty() && (least == 0 || !plan.buffer(-least / 2).isEmpty());
    }

    static Bounds bounds(Extent prism) {
        Envelope plan = prism.plan().getEnvelopeInternal();
        return new Bounds(
                new Vector(plan.getMinX(), plan.getMinY(), prism.bottom()),
                new Vector(plan.getMaxX(), plan.getMaxY(), prism.top()));
    }

    /** Returns the least of a prism's height and its widths in plan, as text. */
    static String thickness(Extent prism) {
        return millimetres(Math.min(prism.top() - prism.bottom(), new MinimumDiameter(prism.plan()).getLength()));
    }

    static String millimetres(double metres) {
        return Math.round(metres * 1000) + " mm";
    }
}
