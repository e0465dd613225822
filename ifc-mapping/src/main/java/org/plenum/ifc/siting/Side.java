package org.plenum.ifc.siting;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import org.locationtech.jts.algorithm.Orientation;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.LineSegment;
import org.locationtech.jts.geom.LineString;
import org.locationtech.jts.geom.Polygon;
import org.locationtech.jts.geom.util.LinearComponentExtracter;
import org.locationtech.jts.geom.util.PolygonExtracter;

/** A straight piece of a room's outline, with the room on its left. Along it runs X, and into the room Y. */
record Side(LineSegment line) {
    private static final Stretch ENDLESS = new Stretch(-1e9, 1e9);

    /** A range along a side. */
    record Stretch(double from, double to) {
        double length() {
            return to - from;
        }

        double middle() {
            return (from + to) / 2;
        }

        /** Returns the pieces of this stretch that lie wholly after the end or before the start of each other one. */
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

    static List<Side> of(Geometry room) {
        List<Side> sides = new ArrayList<>();
        for (Object found : PolygonExtracter.getPolygons(room)) {
            Polygon part = (Polygon) found;
            for (int hole = -1; hole < part.getNumInteriorRing(); hole++) {
                LineString ring = hole < 0 ? part.getExteriorRing() : part.getInteriorRingN(hole);
                boolean roomIsLeft = !ring.isEmpty() && Orientation.isCCW(ring.getCoordinates()) == (hole < 0);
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

    /** Returns where a plan covers some of the endless strip between two distances from this side. */
    List<Stretch> covered(Geometry plan, double near, double far) {
        return stretches(plan, near, far, true);
    }

    /** Returns where a plan leaves some of that strip out. */
    List<Stretch> uncovered(Geometry plan, double near, double far) {
        return stretches(plan, near, far, false);
    }

    /** Returns the parts of stretches that are beside this side. */
    List<Stretch> within(List<Stretch> stretches) {
        return whole().without(whole().without(stretches));
    }

    /**
     * A line across the strip either meets an edge of the plan, or is wholly inside or outside, as its near end is.
     * Going by that is many times quicker than an overlay, which a schedule would need millions of.
     */
    private List<Stretch> stretches(Geometry plan, double near, double far, boolean inside) {
        List<Stretch> found = new ArrayList<>();
        List<Double> crossings = new ArrayList<>(inside ? List.of() : List.of(ENDLESS.from, ENDLESS.to));
        for (Object ring : LinearComponentExtracter.getLines(plan)) {
            Coordinate[] corners = local(((LineString) ring).getCoordinates());
            for (int i = 1; i < corners.length; i++) {
                Coordinate a = corners[i - 1];
                Coordinate b = corners[i];
                if (a.y > near != b.y > near) {
                    crossings.add(along(a, b, near));
                }
                if (Math.max(a.y, b.y) > near && Math.min(a.y, b.y) < far) {
                    double start = along(a, b, Math.max(near, Math.min(a.y, far)));
                    double end = along(b, a, Math.max(near, Math.min(b.y, far)));
                    found.add(new Stretch(Math.min(start, end), Math.max(start, end)));
                }
            }
        }
        Collections.sort(crossings);
        for (int i = 1; i < crossings.size(); i += 2) {
            found.add(new Stretch(crossings.get(i - 1), crossings.get(i)));
        }
        return found.isEmpty() ? found : ENDLESS.without(ENDLESS.without(found));
    }

    private static double along(Coordinate from, Coordinate to, double y) {
        return y == from.y ? from.x : from.x + (to.x - from.x) * (y - from.y) / (to.y - from.y);
    }

    private Coordinate[] local(Coordinate[] points) {
        double cos = (line.p1.x - line.p0.x) / line.getLength();
        double sin = (line.p1.y - line.p0.y) / line.getLength();
        Coordinate[] local = new Coordinate[points.length];
        for (int i = 0; i < points.length; i++) {
            double x = points[i].x - line.p0.x;
            double y = points[i].y - line.p0.y;
            local[i] = new Coordinate(x * cos + y * sin, y * cos - x * sin);
        }
        return local;
    }
}
