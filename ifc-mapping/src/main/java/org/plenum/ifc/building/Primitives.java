package org.plenum.ifc.building;

import java.util.ArrayList;
import java.util.List;
import org.plenum.geometry.Frame;
import org.plenum.geometry.Vector;
import org.plenum.ifc.step.Entity;

/** Reads the solids that neither list their faces nor are extrusions. Their faces are fit only to cast a shadow. */
final class Primitives {
    private static final int STEPS_PER_TURN = 24;

    private final Placements placements;
    private final Curves curves;
    private final ModelUnits units;

    Primitives(Placements placements, Curves curves, ModelUnits units) {
        this.placements = placements;
        this.curves = curves;
        this.units = units;
    }

    List<Face> faces(Entity item) {
        if (item.is("IfcBoundingBox")) {
            Vector corner = placements.point(item.get("Corner"));
            return box(item, "Dim").stream().map(face -> face.map(corner::plus)).toList();
        }
        if (!item.is("IfcCsgPrimitive3D") && !item.is("IfcRevolvedAreaSolid")) {
            return List.of();
        }
        Transform position = placements.axes(item, "Position");
        return local(item).stream().map(face -> face.map(position::point)).toList();
    }

    /** A pyramid counts as its box, and a cone or a sphere as its cylinder. */
    private List<Face> local(Entity item) {
        if (item.is("IfcRevolvedAreaSolid")) {
            return revolved(item);
        } else if (item.has("XLength")) {
            return box(item, "Length");
        }
        double radius = placements.length(item, item.has("Radius") ? "Radius" : "BottomRadius");
        Face disc = Face.of(Curves.circle(radius));
        return item.has("Height")
                ? disc.extruded(Vector.Z.times(placements.length(item, "Height")))
                : disc.map(Vector.Z.times(-radius)::plus).extruded(Vector.Z.times(2 * radius));
    }

    private List<Face> box(Entity box, String size) {
        Vector x = Vector.X.times(placements.length(box, "X" + size));
        Vector y = Vector.Y.times(placements.length(box, "Y" + size));
        double height = placements.length(box, box.has("Height") ? "Height" : "Z" + size);
        return Face.of(List.of(Vector.ZERO, x, x.plus(y), y)).extruded(Vector.Z.times(height));
    }

    private List<Face> revolved(Entity solid) {
        Entity axis = solid.get("Axis");
        Frame frame = Frame.along(
                placements.point(axis.get("Location")),
                placements.direction(axis, "Axis").orElse(Vector.Z));
        List<Vector> ring =
                curves.profile(solid.get("SweptArea")).map(frame::local).rings().get(0);
        double angle = Math.min(Math.abs(solid.number("Angle")) * units.radiansPerUnit(), 2 * Math.PI);
        int steps = (int) Math.ceil(angle / (2 * Math.PI) * STEPS_PER_TURN);
        List<Face> faces = new ArrayList<>();
        for (int step = 0; step < steps; step++) {
            Frame from = frame.turned(angle * step / steps);
            Frame to = frame.turned(angle * (step + 1) / steps);
            for (int i = 0; i < ring.size(); i++) {
                Vector one = ring.get(i);
                Vector next = ring.get((i + 1) % ring.size());
                faces.add(Face.of(List.of(from.pointAt(one), from.pointAt(next), to.pointAt(next), to.pointAt(one))));
            }
        }
        return faces;
    }
}
