package org.plenum.ifc.building;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.plenum.geometry.Vector;
import org.plenum.ifc.step.Entity;
import org.plenum.ifc.step.StepValue;

/** Reads profiles and flat curves as rings of points. One of a kind that is not known has no points. */
final class Curves {
    private static final double TURN = 2 * Math.PI;
    private static final int PIECES_PER_TURN = 48;
    private static final int MOST_CURVES = 1_000_000;
    private static final int DEEPEST = 8;

    private final Placements placements;
    private final ModelUnits units;
    private int curves;

    Curves(Placements placements, ModelUnits units) {
        this.placements = placements;
        this.units = units;
    }

    Face profile(Entity profile) {
        if (profile.is("IfcArbitraryClosedProfileDef")) {
            List<Entity> holes = profile.has("InnerCurves") ? profile.all("InnerCurves") : List.of();
            return new Face(Stream.concat(Stream.of(profile.get("OuterCurve")), holes.stream())
                    .map(this::points)
                    .toList());
        }
        List<Vector> ring;
        if (profile.is("IfcRectangleProfileDef")) {
            double x = placements.length(profile, "XDim") / 2;
            double y = placements.length(profile, "YDim") / 2;
            ring = List.of(new Vector(-x, -y, 0), new Vector(x, -y, 0), new Vector(x, y, 0), new Vector(-x, y, 0));
        } else if (profile.is("IfcCircleProfileDef")) {
            ring = circle(placements.length(profile, "Radius"));
        } else {
            return Face.of(List.of());
        }
        return Face.of(ring).map(placements.axes(profile, "Position")::point);
    }

    List<Vector> points(Entity curve) {
        return points(curve, 0);
    }

    static List<Vector> circle(double radius) {
        return arc(Transform.NONE, radius, 0, TURN);
    }

    static Vector pick(Entity owner, List<Vector> points, double index) {
        if (index < 1 || index > points.size()) {
            throw owner.fault("uses point " + (long) index + " of " + points.size());
        }
        return points.get((int) index - 1);
    }

    private List<Vector> points(Entity curve, int depth) {
        if (depth > DEEPEST || ++curves > MOST_CURVES) {
            throw curve.fault("is part of itself, or of a shape with more than " + MOST_CURVES + " curves");
        }
        if (curve.is("IfcPolyline")) {
            return curve.all("Points").stream().map(placements::point).toList();
        } else if (curve.is("IfcIndexedPolyCurve")) {
            return indexed(curve);
        } else if (curve.is("IfcCircle")) {
            return arc(placements.axes(curve, "Position"), placements.length(curve, "Radius"), 0, TURN);
        } else if (curve.is("IfcTrimmedCurve")) {
            return trimmed(curve);
        }
        return curve.is("IfcCompositeCurve") ? composite(curve, depth) : List.of();
    }

    private List<Vector> composite(Entity curve, int depth) {
        List<Vector> points = new ArrayList<>();
        for (Entity segment : curve.all("Segments")) {
            List<Vector> piece = new ArrayList<>(points(segment.get("ParentCurve"), depth + 1));
            if (piece.isEmpty()) {
                return List.of();
            }
            if (segment.text("SameSense").equals("F")) {
                Collections.reverse(piece);
            }
            points.addAll(piece);
        }
        return points;
    }

    private List<Vector> indexed(Entity curve) {
        List<Vector> corners = placements.points(curve.get("Points"));
        List<Vector> points = new ArrayList<>();
        for (StepValue segment : curve.value("Segments").items()) {
            List<Vector> picked = Arrays.stream(curve.numbers(segment))
                    .mapToObj(index -> pick(curve, corners, index))
                    .toList();
            boolean isArc =
                    segment instanceof StepValue.Typed typed && typed.type().equals("IFCARCINDEX");
            points.addAll(
                    isArc && picked.size() == 3 ? arcThrough(picked.get(0), picked.get(1), picked.get(2)) : picked);
        }
        return points.isEmpty() ? corners : points;
    }

    private List<Vector> trimmed(Entity curve) {
        Entity basis = curve.get("BasisCurve");
        if (basis.is("IfcLine")) {
            return List.of(onLine(basis, curve, "Trim1"), onLine(basis, curve, "Trim2"));
        }
        if (!basis.is("IfcCircle")) {
            return List.of();
        }
        Transform axes = placements.axes(basis, "Position");
        double from = onCircle(axes, curve, "Trim1");
        double sense = curve.text("SenseAgreement").equals("F") ? -1 : 1;
        double sweep = sense * positive(sense * (onCircle(axes, curve, "Trim2") - from));
        return arc(axes, placements.length(basis, "Radius"), from, sweep);
    }

    private Vector onLine(Entity line, Entity curve, String trim) {
        return curve.all(trim).stream()
                .findFirst()
                .map(placements::point)
                .orElseGet(() -> placements
                        .direction(line.get("Dir"), "Orientation")
                        .orElse(Vector.X)
                        .times(placements.length(line.get("Dir"), "Magnitude") * parameter(curve, trim))
                        .plus(placements.point(line.get("Pnt"))));
    }

    private double onCircle(Transform axes, Entity curve, String trim) {
        return curve.all(trim).stream()
                .findFirst()
                .map(point -> angle(axes, placements.point(point)))
                .orElseGet(() -> parameter(curve, trim) * units.radiansPerUnit());
    }

    private static double parameter(Entity curve, String trim) {
        return Arrays.stream(curve.numbers(curve.value(trim)))
                .findFirst()
                .orElseThrow(() -> curve.fault("has no " + trim));
    }

    private static List<Vector> arcThrough(Vector start, Vector middle, Vector end) {
        Vector a = middle.plus(start.times(-1));
        Vector b = end.plus(start.times(-1));
        Vector normal = a.cross(b);
        if (normal.length() < 1e-12) {
            return List.of(start, end);
        }
        Vector toCentre = normal.cross(a)
                .times(b.dot(b))
                .plus(b.cross(normal).times(a.dot(a)))
                .times(0.5 / normal.dot(normal));
        Vector x = toCentre.times(-1).normalised();
        Transform axes =
                new Transform(start.plus(toCentre), x, normal.normalised().cross(x), normal.normalised());
        return arc(axes, toCentre.length(), 0, positive(angle(axes, end)));
    }

    private static List<Vector> arc(Transform axes, double radius, double from, double sweep) {
        int pieces = (int) Math.max(1, Math.ceil(Math.abs(sweep) / TURN * PIECES_PER_TURN));
        return IntStream.rangeClosed(0, pieces)
                .mapToDouble(piece -> from + sweep * piece / pieces)
                .mapToObj(angle -> axes.point(new Vector(Math.cos(angle), Math.sin(angle), 0).times(radius)))
                .toList();
    }

    private static double angle(Transform axes, Vector point) {
        Vector from = point.plus(axes.origin().times(-1));
        return Math.atan2(from.dot(axes.y()), from.dot(axes.x()));
    }

    /** Brings an angle to more than nothing and at most a whole turn. */
    private static double positive(double angle) {
        double rest = angle % TURN;
        return rest <= 0 ? rest + TURN : rest;
    }
}
