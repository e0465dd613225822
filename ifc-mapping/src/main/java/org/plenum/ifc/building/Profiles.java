package org.plenum.ifc.building;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.plenum.geometry.Outline;
import org.plenum.geometry.Profile;
import org.plenum.geometry.Vector;
import org.plenum.ifc.step.Entity;

/** Reads a profile with its arcs. Unlike an outline of a room, it must be exact, so an unknown kind is refused. */
final class Profiles {
    /** The ends of a composite curve's pieces meet only as exactly as the file's angles are written. */
    private static final double JOINED = 1e-6;

    private static final int DEEPEST = 8;
    private static final int ELLIPSE_SIDES = 48;

    private final Placements placements;
    private final Curves curves;

    Profiles(Placements placements, Curves curves) {
        this.placements = placements;
        this.curves = curves;
    }

    /** Returns the areas of a profile: one, unless it is a composite. */
    List<Profile> read(Entity profile) {
        return read(profile, Transform.NONE, 0);
    }

    /** Returns a curve's points without repeats, or refuses it. */
    List<Vector> points(Entity curve) {
        List<Vector> points = new ArrayList<>();
        for (Vector point : curves.points(curve)) {
            if (points.isEmpty() || points.get(points.size() - 1).minus(point).length() > JOINED) {
                points.add(point);
            }
        }
        if (points.size() < 2) {
            throw curve.fault("has no length, or is or holds a kind of curve that Plenum cannot read");
        }
        return points;
    }

    /** Returns a flat curve, which is closed if it ends where it begins. */
    Outline line(Entity curve) {
        if (curve.is("IfcCircle")) {
            Vector centre = placements.axes(curve, "Position").origin();
            return Outline.circle(centre.x(), centre.y(), placements.length(curve, "Radius"));
        }
        if (curve.is("IfcEllipse")) {
            return moved(ellipse(curve), placements.axes(curve, "Position"));
        }
        List<Vector> points = points(curve);
        boolean isClosed = points.get(0).minus(points.get(points.size() - 1)).length() <= JOINED;
        return Outline.of(corners(isClosed ? points.subList(0, points.size() - 1) : points), isClosed);
    }

    /** Moves an outline in its plane. Arcs stay arcs unless it is stretched. */
    static Outline moved(Outline outline, Transform to) {
        boolean isSimilar = Math.abs(to.x().length() - to.y().length()) < 1e-9;
        double sense = Math.signum(to.x().cross(to.y()).z());
        return new Outline(
                (isSimilar ? outline.corners() : corners(outline.points()))
                        .stream()
                                .map(corner -> {
                                    Vector point = to.point(new Vector(corner.x(), corner.y(), 0));
                                    return new Outline.Corner(point.x(), point.y(), corner.arc() * sense + 0.0);
                                })
                                .toList(),
                outline.closed());
    }

    static Profile moved(Profile profile, Transform to) {
        return new Profile(
                moved(profile.outer(), to),
                profile.holes().stream().map(hole -> moved(hole, to)).toList());
    }

    private List<Profile> read(Entity profile, Transform to, int depth) {
        if (depth > DEEPEST) {
            throw profile.fault("is part of itself");
        }
        if (profile.is("IfcCompositeProfileDef") && depth < 2) {
            return profile.all("Profiles").stream()
                    .flatMap(part -> read(part, to, 2).stream())
                    .toList();
        }
        if (profile.is("IfcDerivedProfileDef")) {
            Transform operator = profile.is("IfcMirroredProfileDef")
                    ? new Transform(Vector.ZERO, Vector.X.times(-1), Vector.Y, Vector.Z)
                    : placements.operator(profile.get("Operator"));
            return read(profile.get("ParentProfile"), to.around(operator), depth + 1);
        }
        Transform position = profile.has("Position") ? to.around(placements.axes(profile, "Position")) : to;
        List<Outline> outlines = outlines(profile).stream()
                .map(outline -> moved(outline, position))
                .toList();
        return List.of(new Profile(outlines.get(0), outlines.subList(1, outlines.size())));
    }

    private List<Outline> outlines(Entity profile) {
        if (profile.is("IfcArbitraryClosedProfileDef")) {
            List<Entity> holes = profile.has("InnerCurves") ? profile.all("InnerCurves") : List.of();
            return Stream.concat(Stream.of(profile.get("OuterCurve")), holes.stream())
                    .map(curve -> Outline.of(line(curve).corners(), true))
                    .toList();
        }
        return profile.is("IfcEllipseProfileDef")
                ? List.of(ellipse(profile))
                : new Sections(profile, placements).outlines();
    }

    private Outline ellipse(Entity ellipse) {
        double x = placements.length(ellipse, "SemiAxis1");
        double y = placements.length(ellipse, "SemiAxis2");
        return Outline.of(
                IntStream.range(0, ELLIPSE_SIDES)
                        .mapToDouble(side -> 2 * Math.PI * side / ELLIPSE_SIDES)
                        .mapToObj(angle -> new Outline.Corner(x * Math.cos(angle), y * Math.sin(angle), 0))
                        .toList(),
                true);
    }

    private static List<Outline.Corner> corners(List<Vector> points) {
        return points.stream()
                .map(point -> new Outline.Corner(point.x(), point.y(), 0))
                .toList();
    }
}
