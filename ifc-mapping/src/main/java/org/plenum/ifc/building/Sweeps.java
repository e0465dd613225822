package org.plenum.ifc.building;

import java.util.ArrayList;
import java.util.Collections;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import org.plenum.geometry.Frame;
import org.plenum.geometry.Mesh;
import org.plenum.geometry.Outline;
import org.plenum.geometry.Profile;
import org.plenum.geometry.Solid;
import org.plenum.geometry.Vector;
import org.plenum.ifc.step.Entity;

/** Reads the solids that a profile sweeps out, and IFC's primitives. */
record Sweeps(Placements placements, Profiles profiles, ModelUnits units) {
    private static final double TURN = 2 * Math.PI;
    private static final double TINY = 1e-7;

    /** Returns one solid for each area of the item's profile, or refuses an item of another kind. */
    List<Solid> read(Entity item) {
        return switch (item.type().name()) {
            case "IfcExtrudedAreaSolid" ->
                profiles.read(item.get("SweptArea")).stream()
                        .map(area -> extrusion(item, area))
                        .toList();
            case "IfcRevolvedAreaSolid" ->
                profiles.read(item.get("SweptArea")).stream()
                        .map(area -> revolution(item, area))
                        .toList();
            case "IfcSweptDiskSolid", "IfcSweptDiskSolidPolygonal" -> List.of(pipe(item));
            case "IfcBlock" ->
                List.of(new Solid.Block(
                        frame(item), size(item, "XLength"), size(item, "YLength"), size(item, "ZLength")));
            case "IfcRightCircularCylinder" ->
                List.of(new Solid.Cylinder(frame(item), size(item, "Radius"), size(item, "Height")));
            case "IfcRightCircularCone" ->
                List.of(turned(item, Outline.polygon(0, 0, size(item, "BottomRadius"), 0, 0, size(item, "Height"))));
            case "IfcSphere" ->
                List.of(turned(
                        item,
                        new Outline(
                                List.of(
                                        new Outline.Corner(0, -size(item, "Radius"), Math.PI),
                                        new Outline.Corner(0, size(item, "Radius"), 0)),
                                true)));
            case "IfcRectangularPyramid" -> List.of(pyramid(item));
            default -> throw item.fault("is a kind of shape that Plenum cannot read");
        };
    }

    Frame frame(Entity item) {
        return placements.axes(item, "Position").frame();
    }

    private Solid turned(Entity item, Outline outline) {
        return new Solid.Revolution(frame(item), Profile.of(outline), TURN);
    }

    private Solid pyramid(Entity item) {
        double x = size(item, "XLength");
        double y = size(item, "YLength");
        Vector middle = new Vector(x / 2, y / 2, 0);
        return new Solid.Polyhedron(
                frame(item),
                Mesh.through(List.of(
                        Collections.nCopies(4, middle),
                        List.of(Vector.ZERO, new Vector(x, 0, 0), new Vector(x, y, 0), new Vector(0, y, 0)),
                        Collections.nCopies(4, middle.plus(Vector.Z.times(size(item, "Height")))))));
    }

    private Solid extrusion(Entity item, Profile area) {
        Vector by =
                placements.direction(item, "ExtrudedDirection").orElse(Vector.Z).times(size(item, "Depth"));
        if (Math.abs(by.z()) < TINY) {
            throw item.fault("is extruded within the plane of its profile");
        }
        return by.z() > 0
                ? new Solid.Extrusion(frame(item), area, by)
                : new Solid.Extrusion(frame(item).moved(by.x(), by.y(), by.z()), area, by.times(-1));
    }

    /** The axis lies in the profile's plane. It becomes Z, and X points from it to the profile. */
    private Solid revolution(Entity item, Profile area) {
        Vector origin = placements.point(item.get("Axis").get("Location"));
        double angle = item.number("Angle") * units.radiansPerUnit();
        Vector axis =
                placements.direction(item.get("Axis"), "Axis").orElse(Vector.Z).times(Math.signum(angle));
        if (Math.abs(axis.z()) + Math.abs(origin.z()) > TINY
                || Math.abs(angle) < TINY
                || Math.abs(angle) > TURN * 1.001) {
            throw item.fault("turns about an axis outside its profile's plane, or by no angle or more than a turn");
        }
        Vector aside = axis.cross(Vector.Z);
        DoubleSummaryStatistics reach = area.outer().points().stream()
                .mapToDouble(point -> point.minus(origin).dot(aside))
                .summaryStatistics();
        if (reach.getMin() < -TINY && reach.getMax() > TINY) {
            throw item.fault("turns about an axis that runs through its profile");
        }
        Vector x = reach.getMax() > TINY ? aside : aside.times(-1);
        Transform flat = new Transform(origin, x, axis, Vector.Z).inverse();
        return new Solid.Revolution(
                frame(item).place(new Frame(origin, x, axis)),
                Profiles.moved(area, flat),
                Math.abs(angle) > TURN - 1e-5 ? TURN : Math.abs(angle));
    }

    /** A disc along a curve, mitred at its corners. */
    private Solid pipe(Entity item) {
        Entity curve = item.get("Directrix");
        List<Vector> path = profiles.points(curve);
        boolean isFilleted = item.has("FilletRadius")
                && item.value("FilletRadius").asNumber().isPresent();
        if (isFilleted
                || !coversAll(item, curve, path)
                || path.get(0).minus(path.get(path.size() - 1)).length() < TINY) {
            throw item.fault(
                    "has fillets, is a ring, or follows only a part of its curve, and Plenum reads none of these");
        }
        List<List<Vector>> rings = new ArrayList<>(rings(item, path, size(item, "Radius")));
        double inner = item.value("InnerRadius").asNumber().isPresent() ? size(item, "InnerRadius") : 0;
        List<List<Vector>> back = new ArrayList<>(rings(item, inner > 0 ? path : List.of(), inner));
        Collections.reverse(back);
        int sides = rings.get(0).size();
        if (back.isEmpty()) {
            rings.add(0, Collections.nCopies(sides, path.get(0)));
            rings.add(Collections.nCopies(sides, path.get(path.size() - 1)));
        } else {
            rings.addAll(back);
            rings.add(rings.get(0));
        }
        return new Solid.Polyhedron(Frame.ORIGIN, Mesh.through(rings));
    }

    /** Exporters end a whole polyline at 1 or at its number of pieces. Other curves have no such simple measure. */
    private static boolean coversAll(Entity item, Entity curve, List<Vector> path) {
        double end = item.value("EndParam").asNumber().orElse(Double.POSITIVE_INFINITY);
        double whole = curve.is("IfcCompositeCurve")
                ? curve.all("Segments").size()
                : curve.is("IfcPolyline") ? path.size() - 1 : 1;
        return item.value("StartParam").asNumber().orElse(0) <= 0 && end >= whole;
    }

    private static List<List<Vector>> rings(Entity item, List<Vector> path, double radius) {
        List<List<Vector>> rings = new ArrayList<>();
        for (int i = 1; i < path.size(); i++) {
            Vector corner = path.get(i);
            Vector along = corner.minus(path.get(i - 1)).normalised();
            if (rings.isEmpty()) {
                rings.add(Outline.circle(0, 0, radius).points().stream()
                        .map(Frame.along(path.get(0), along)::pointAt)
                        .toList());
            }
            Vector mitre = i + 1 < path.size()
                    ? along.plus(path.get(i + 1).minus(corner).normalised())
                    : along;
            if (mitre.dot(along) < 0.01) {
                throw item.fault("turns back on itself");
            }
            rings.add(rings.get(i - 1).stream()
                    .map(point -> point.plus(along.times(corner.minus(point).dot(mitre) / along.dot(mitre))))
                    .toList());
        }
        return rings;
    }

    private double size(Entity item, String attribute) {
        return placements.size(item, attribute);
    }
}
