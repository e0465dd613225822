package org.plenum.ifc.placement;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.locationtech.jts.algorithm.Orientation;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.LineSegment;
import org.locationtech.jts.geom.LineString;
import org.locationtech.jts.geom.Polygon;
import org.locationtech.jts.geom.util.AffineTransformation;
import org.locationtech.jts.geom.util.PolygonExtracter;
import org.locationtech.jts.operation.overlayng.OverlayNG;
import org.locationtech.jts.operation.overlayng.OverlayNGRobust;
import org.plenum.ifc.building.Extent;

/** A straight piece of a room's outline, with the room on its left. Along it runs X, and into the room Y. */
record Side(LineSegment line) {

    /** A range along a side. */
    record Stretch(double from, double to) {
        double length() {
            return to - from;
        }

        double middle() {
            return (from + to) / 2;
        }

        Stretch widened(double by) {
            return new Stretch(from - by, to + by);
        }

        /** Returns the pieces of this stretch that none of the others covers. */
        List<Stretch> without(List<Stretch> others) {
            List<Stretch> left = new ArrayList<>();
            double at = from;
            for (Stretch other : others.stream()
                    .sorted(Comparator.comparingDouble(Stretch::from))
                    .toList()) {
                left.add(new Stretch(at, Math.min(other.from, to)));
                at = Math.max(at, other.to);
            }
            left.add(new Stretch(at, to));
            left.removeIf(piece -> piece.length() < Body.TOLERANCE);
            return left;
        }
    }

    static List<Side> of(Extent room) {
        List<Side> sides = new ArrayList<>();
        for (Polygon part : polygons(room.plan())) {
            for (int hole = -1; hole < part.getNumInteriorRing(); hole++) {
                LineString ring = hole < 0 ? part.getExteriorRing() : part.getInteriorRingN(hole);
                boolean roomIsLeft = Orientation.isCCW(ring.getCoordinates()) == (hole < 0);
                Coordinate[] corners = (roomIsLeft ? ring : ring.reverse()).getCoordinates();
                for (int i = 1; i < corners.length; i++) {
                    sides.add(new Side(new LineSegment(corners[i - 1], corners[i])));
                }
            }
        }
        return sides;
    }

    Stretch whole() {
        return new Stretch(0, line.getLength());
    }

    Coordinate point(double along, double inward) {
        return line.pointAlongOffset(along / line.getLength(), inward);
    }

    /** Returns where a plan covers some of the strip between two distances from this side. */
    List<Stretch> covered(Geometry plan, double near, double far) {
        return stretches(plan, near, far, OverlayNG.INTERSECTION);
    }

    /** Returns where a plan leaves some of that strip out. */
    List<Stretch> uncovered(Geometry plan, double near, double far) {
        return stretches(plan, near, far, OverlayNG.DIFFERENCE);
    }

    private List<Stretch> stretches(Geometry plan, double near, double far, int operation) {
        Geometry local = AffineTransformation.translationInstance(-line.p0.x, -line.p0.y)
                .rotate(-line.angle())
                .transform(plan);
        Geometry strip = plan.getFactory().toGeometry(new Envelope(0, line.getLength(), near, far));
        return polygons(OverlayNGRobust.overlay(strip, local, operation)).stream()
                .map(Polygon::getEnvelopeInternal)
                .filter(piece -> piece.getWidth() > Body.TOLERANCE)
                .map(piece -> new Stretch(piece.getMinX(), piece.getMaxX()))
                .toList();
    }

    private static List<Polygon> polygons(Geometry geometry) {
        List<?> found = PolygonExtracter.getPolygons(geometry);
        return found.stream().map(Polygon.class::cast).toList();
    }
}
