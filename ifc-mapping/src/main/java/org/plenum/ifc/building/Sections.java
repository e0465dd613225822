package org.plenum.ifc.building;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.plenum.geometry.Outline;
import org.plenum.geometry.Vector;
import org.plenum.ifc.step.Entity;

/** Draws the profiles that IFC gives by their sizes, each about the middle of its bounding box. */
record Sections(Entity profile, Placements placements) {

    /** A right-angled corner that is rounded with a radius. */
    private record Corner(double x, double y, double radius) {}

    /** Returns the outline and the hole, if there is one. */
    List<Outline> outlines() {
        if (Stream.of("FlangeSlope", "WebSlope", "LegSlope").anyMatch(slope -> optional(slope) != 0)) {
            throw profile.fault("has sloping flanges, which Plenum cannot read");
        }
        return switch (profile.type().name()) {
            case "IfcCircleProfileDef" -> List.of(Outline.circle(0, 0, size("Radius")));
            case "IfcCircleHollowProfileDef" ->
                List.of(
                        Outline.circle(0, 0, size("Radius")),
                        Outline.circle(0, 0, size("Radius") - size("WallThickness")));
            case "IfcRectangleProfileDef", "IfcRoundedRectangleProfileDef" ->
                List.of(rectangle(0, optional("RoundingRadius")));
            case "IfcRectangleHollowProfileDef" ->
                List.of(
                        rectangle(0, optional("OuterFilletRadius")),
                        rectangle(size("WallThickness"), optional("InnerFilletRadius")));
            case "IfcIShapeProfileDef" -> List.of(beam());
            case "IfcUShapeProfileDef" -> List.of(channel());
            case "IfcLShapeProfileDef" -> List.of(angle());
            case "IfcTShapeProfileDef" -> List.of(tee());
            default -> throw profile.fault("is a kind of profile that Plenum cannot read");
        };
    }

    private Outline rectangle(double inset, double radius) {
        double x = size("XDim") / 2 - inset;
        double y = size("YDim") / 2 - inset;
        return symmetric(-1, 1, new Corner(x, -y, radius), new Corner(x, y, radius));
    }

    private Outline beam() {
        double x = size("OverallWidth") / 2;
        double y = size("OverallDepth") / 2;
        double web = size("WebThickness") / 2;
        double inner = y - size("FlangeThickness");
        double fillet = optional("FilletRadius");
        double edge = optional("FlangeEdgeRadius");
        return symmetric(
                -1,
                1,
                new Corner(x, -y, 0),
                new Corner(x, -inner, edge),
                new Corner(web, -inner, fillet),
                new Corner(web, inner, fillet),
                new Corner(x, inner, edge),
                new Corner(x, y, 0));
    }

    private Outline channel() {
        double x = size("FlangeWidth") / 2;
        double y = size("Depth") / 2;
        double inner = y - size("FlangeThickness");
        return symmetric(
                1,
                -1,
                new Corner(-x, -y, 0),
                new Corner(x, -y, 0),
                new Corner(x, -inner, optional("EdgeRadius")),
                new Corner(size("WebThickness") - x, -inner, optional("FilletRadius")));
    }

    private Outline tee() {
        double x = size("FlangeWidth") / 2;
        double y = size("Depth") / 2;
        double web = size("WebThickness") / 2;
        double inner = y - size("FlangeThickness");
        return symmetric(
                -1,
                1,
                new Corner(web, -y, optional("WebEdgeRadius")),
                new Corner(web, inner, optional("FilletRadius")),
                new Corner(x, inner, optional("FlangeEdgeRadius")),
                new Corner(x, y, 0));
    }

    private Outline angle() {
        double y = size("Depth") / 2;
        double x = optional("Width") > 0 ? size("Width") / 2 : y;
        double thickness = size("Thickness");
        double edge = optional("EdgeRadius");
        return rounded(List.of(
                new Corner(-x, -y, 0),
                new Corner(x, -y, 0),
                new Corner(x, thickness - y, edge),
                new Corner(thickness - x, thickness - y, optional("FilletRadius")),
                new Corner(thickness - x, y, edge),
                new Corner(-x, y, 0)));
    }

    /** Completes half an outline with its mirror image, in which the coordinates have these signs. */
    private static Outline symmetric(int x, int y, Corner... half) {
        List<Corner> corners = new ArrayList<>(List.of(half));
        for (int i = half.length - 1; i >= 0; i--) {
            corners.add(new Corner(x * half[i].x(), y * half[i].y(), half[i].radius()));
        }
        return rounded(corners);
    }

    private static Outline rounded(List<Corner> corners) {
        List<Outline.Corner> line = new ArrayList<>();
        for (int i = 0; i < corners.size(); i++) {
            Corner corner = corners.get(i);
            Vector in = direction(corners.get((i + corners.size() - 1) % corners.size()), corner)
                    .times(corner.radius());
            Vector out =
                    direction(corner, corners.get((i + 1) % corners.size())).times(corner.radius());
            line.add(new Outline.Corner(
                    corner.x() - in.x(),
                    corner.y() - in.y(),
                    Math.copySign(Math.PI / 2, in.cross(out).z())));
            line.add(new Outline.Corner(corner.x() + out.x(), corner.y() + out.y(), 0));
        }
        return Outline.of(line, true);
    }

    private static Vector direction(Corner from, Corner to) {
        return new Vector(Math.signum(to.x() - from.x()), Math.signum(to.y() - from.y()), 0);
    }

    private double size(String attribute) {
        return placements.size(profile, attribute);
    }

    private double optional(String attribute) {
        return profile.has(attribute) && profile.value(attribute).asNumber().isPresent()
                ? placements.length(profile, attribute)
                : 0;
    }
}
