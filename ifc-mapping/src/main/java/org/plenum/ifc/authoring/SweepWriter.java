package org.plenum.ifc.authoring;

import org.plenum.geometry.Frame;
import org.plenum.geometry.Solid;
import org.plenum.geometry.Vector;
import org.plenum.ifc.step.Entity;
import org.plenum.ifc.step.StepFile;

/** Writes extrusions and revolutions. */
final class SweepWriter {
    private final StepFile file;
    private final Coordinates coordinates;
    private final CurveWriter curves;

    SweepWriter(StepFile file, Coordinates coordinates, CurveWriter curves) {
        this.file = file;
        this.coordinates = coordinates;
        this.curves = curves;
    }

    /** In a model that declares no unit of angle, IfcOpenShell turns the wrong way. */
    boolean canWrite(Solid solid) {
        if (solid instanceof Solid.Revolution revolution && revolution.angle() < 2 * Math.PI - 1e-9) {
            return coordinates.hasUnitOfAngle();
        }
        return !(solid instanceof Solid.Polyhedron || solid instanceof Solid.Combined);
    }

    Entity sweep(Solid solid) {
        if (solid instanceof Solid.Block block) {
            return extrusion(curves.rectangle(block.x(), block.y()), block.frame(), Vector.Z.times(block.z()));
        }
        if (solid instanceof Solid.Cylinder cylinder) {
            return extrusion(curves.disc(cylinder.radius()), cylinder.frame(), Vector.Z.times(cylinder.length()));
        }
        if (solid instanceof Solid.Extrusion extrusion) {
            return extrusion(curves.profile(extrusion.profile()), extrusion.frame(), extrusion.by());
        }
        return revolution((Solid.Revolution) solid);
    }

    private Entity extrusion(Entity profile, Frame frame, Vector by) {
        return file.add("IfcExtrudedAreaSolid")
                .set("SweptArea", profile)
                .set("Position", coordinates.axes(frame))
                .set("ExtrudedDirection", coordinates.direction(by.normalised()))
                .set("Depth", coordinates.length(by.length()));
    }

    /** IFC has the profile in the XY plane of the solid's position, so the axis is that position's Y. */
    private Entity revolution(Solid.Revolution solid) {
        Frame plane = solid.frame().place(new Frame(Vector.ZERO, Vector.X, Vector.Y.times(-1)));
        Entity axis = file.add("IfcAxis1Placement")
                .set("Location", coordinates.point(Vector.ZERO))
                .set("Axis", coordinates.direction(Vector.Y));
        return file.add("IfcRevolvedAreaSolid")
                .set("SweptArea", curves.profile(solid.profile()))
                .set("Position", coordinates.axes(plane))
                .set("Axis", axis)
                .set("Angle", coordinates.angle(solid.angle()));
    }
}
