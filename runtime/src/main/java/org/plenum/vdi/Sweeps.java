package org.plenum.vdi;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.plenum.geometry.Vector;
import org.plenum.problem.InputException;
import org.plenum.xml.Element;

/** Translates the shapes that are swept from a profile, which is a ring of segments in their local XY plane. */
record Sweeps(Map<Integer, VdiRecord> rows) {
    /** In millimetres. Makers round the ends of segments. */
    private static final double GAP = 0.5;

    private static final double FULL_TURN = 360;

    /** A point, and the angle by which the line turns on its way to the next. */
    private record Corner(Term x, Term y, Term arc) {
        Element element(VdiRecord at) {
            return at.element("point")
                    .set("x", x.unlessZero())
                    .set("y", y.unlessZero())
                    .set("arc", arc.unlessZero());
        }

        /** Where formulas differ, the points may meet or not. */
        double distance(Corner other) {
            if (x.equals(other.x) && y.equals(other.y)) {
                return 0;
            }
            return x.isNumber() && y.isNumber() && other.x.isNumber() && other.y.isNumber()
                    ? Math.hypot(x.value() - other.x.value(), y.value() - other.y.value())
                    : GAP;
        }
    }

    private record Segment(Corner from, Corner to) {
        Segment reversed() {
            return new Segment(
                    new Corner(to.x(), to.y(), from.arc().times(-1)), new Corner(from.x(), from.y(), Term.ZERO));
        }

        double distance(Corner point) {
            return Math.min(from.distance(point), to.distance(point));
        }
    }

    Element extrusion(ShapeRow row) {
        Vector direction = direction(row);
        if (Math.abs(direction.z()) < 1e-9) {
            throw new InputException("its direction lies in the plane of its profile.");
        }
        Term length = row.parameter(4);
        Vector rising = direction.times(Math.signum(direction.z()));
        // Plenum's extrusion rises, so one that falls starts at its far end.
        Element extrusion = direction.z() > 0
                ? row.framed("extrusion")
                : new Triple(length.times(direction.x()), length.times(direction.y()), length.times(direction.z()))
                        .place(row.record().element("extrusion"));
        extrusion
                .set("length", length.times(rising.z()).text())
                .set("offsetX", length.times(rising.x()).unlessZero())
                .set("offsetY", length.times(rising.y()).unlessZero())
                .add(polygon(row, profile(row.link(5))));
        return direction.z() > 0 ? extrusion : row.holding(extrusion);
    }

    Element revolution(ShapeRow row) {
        Vector axis = direction(row);
        Triple point = row.parameters(4);
        if (Math.abs(axis.z()) > 1e-9 || !point.z().is(0)) {
            throw new InputException("its axis does not lie in the plane of its profile.");
        }
        List<Corner> profile = profile(row.link(8));
        Vector right = new Vector(axis.y(), -axis.x(), 0);
        double side = sideOf(turned(profile, point, right, axis, 1));
        Vector outwards = right.times(side);
        return row.holding(point.place(
                        row.record().element("revolution"),
                        Triple.of(axis.x(), axis.y(), 0),
                        Triple.of(outwards.x(), outwards.y(), 0))
                .set(
                        "angle",
                        row.parameter(7).is(FULL_TURN) ? "" : row.parameter(7).text())
                .add(polygon(row, turned(profile, point, outwards, axis, side))));
    }

    /** Returns a segment as a line of a symbol. */
    static Element line(ShapeRow row) {
        Element line = row.record().element("line");
        List<Segment> segments = segments(row);
        segments.forEach(segment -> line.add(segment.from().element(row.record())));
        return row.framed("symbol")
                .add(line.add(segments.get(segments.size() - 1).to().element(row.record())));
    }

    private static Vector direction(ShapeRow row) {
        Triple given = row.parameters(1);
        if (given.isZero()) {
            throw new InputException("it has no direction.");
        }
        return new Vector(
                        given.x().constant("its direction"),
                        given.y().constant("its direction"),
                        given.z().constant("its direction"))
                .normalised();
    }

    /** Returns 1 if a profile lies at positive X, and -1 if at negative. A formula is taken to be a positive size. */
    private static double sideOf(List<Corner> profile) {
        double sum = 0;
        for (int i = 0; i < profile.size(); i++) {
            Corner from = profile.get(i);
            Corner to = profile.get((i + 1) % profile.size());
            double bulge = Math.tan(Math.toRadians(from.arc().value()) / 4)
                    * (to.y().value() - from.y().value())
                    / 2;
            sum += from.x().isNumber()
                    ? from.x().value() + bulge
                    : from.x().formula().contains("* (-") ? -GAP : GAP;
        }
        return sum < 0 ? -1 : 1;
    }

    private static List<Corner> turned(List<Corner> profile, Triple origin, Vector x, Vector y, double hand) {
        return profile.stream()
                .map(corner -> {
                    Term dx = corner.x().minus(origin.x());
                    Term dy = corner.y().minus(origin.y());
                    return new Corner(
                            dx.times(x.x()).plus(dy.times(x.y())),
                            dx.times(y.x()).plus(dy.times(y.y())),
                            corner.arc().times(hand));
                })
                .toList();
    }

    private static Element polygon(ShapeRow row, List<Corner> corners) {
        Element polygon = row.record().element("polygon");
        corners.forEach(corner -> polygon.add(corner.element(row.record())));
        return polygon;
    }

    /** Follows a ring of segments, whose ends may come in either order. */
    private List<Corner> profile(int first) {
        List<Segment> ring = new ArrayList<>();
        Set<Integer> seen = new HashSet<>();
        int next = first;
        while (seen.add(next) && (next != 0 || ring.isEmpty())) {
            VdiRecord record = rows.get(next);
            if (record == null) {
                throw new InputException("its profile has no segment " + next + ".");
            }
            ShapeRow row = ShapeRow.of(record);
            ring.addAll(segments(row));
            next = Math.max(0, row.link(1));
        }
        if (ring.size() < 2) {
            throw new InputException("its profile has only one segment.");
        }
        Segment start = ring.get(0);
        Segment last =
                ring.get(1).distance(start.from()) < ring.get(1).distance(start.to()) - 1e-6 ? start.reversed() : start;
        List<Corner> corners = new ArrayList<>(List.of(last.from()));
        for (Segment segment : ring.subList(1, ring.size())) {
            Corner end = last.to();
            last = segment.to().distance(end) < segment.from().distance(end) ? segment.reversed() : segment;
            requireJoined(end, last.from());
            corners.add(last.from());
        }
        requireJoined(last.to(), corners.get(0));
        return corners;
    }

    private static void requireJoined(Corner end, Corner start) {
        if (end.distance(start) > GAP) {
            throw new InputException("its profile has a gap at (" + end.x().text() + ", "
                    + end.y().text() + ").");
        }
    }

    /** An arc runs anticlockwise from its first point to its second. A whole circle becomes two halves. */
    private static List<Segment> segments(ShapeRow row) {
        Corner from = new Corner(row.parameter(2), row.parameter(3), Term.ZERO);
        Corner to = new Corner(row.parameter(4), row.parameter(5), Term.ZERO);
        if (row.code().equals("STRE")) {
            return List.of(new Segment(from, to));
        }
        if (!row.code().equals("BOGN")) {
            throw new InputException("Plenum knows no segment '" + row.code() + "', as line "
                    + row.record().line() + " has it.");
        }
        Corner centre = new Corner(row.parameter(7), row.parameter(8), Term.ZERO);
        if (from.equals(to)) {
            Term half = Term.of(FULL_TURN / 2);
            Corner across = new Corner(
                    centre.x().times(2).minus(from.x()), centre.y().times(2).minus(from.y()), half);
            return List.of(new Segment(new Corner(from.x(), from.y(), half), across), new Segment(across, to));
        }
        Term turn = bearing(centre, to).minus(bearing(centre, from));
        Term arc = turn.isNumber()
                ? Term.of((turn.value() + FULL_TURN) % FULL_TURN)
                : Term.formula("MODULO(" + turn.text() + ", 360.)");
        return List.of(new Segment(new Corner(from.x(), from.y(), arc), to));
    }

    private static Term bearing(Corner centre, Corner point) {
        Term x = point.x().minus(centre.x());
        Term y = point.y().minus(centre.y());
        return x.isNumber() && y.isNumber()
                ? Term.of(Math.toDegrees(Math.atan2(y.value(), x.value())))
                : Term.formula("ATAN2(" + y.text() + ", " + x.text() + ") * 180 / PI()");
    }
}
