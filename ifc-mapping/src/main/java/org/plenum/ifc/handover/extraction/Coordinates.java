package org.plenum.ifc.handover.extraction;

import java.util.Optional;
import org.locationtech.jts.geom.Envelope;
import org.plenum.geometry.Vector;
import org.plenum.ifc.building.Building;
import org.plenum.ifc.building.DeclaredUnit;
import org.plenum.ifc.building.Extent;
import org.plenum.ifc.building.Measure;
import org.plenum.ifc.building.Transform;
import org.plenum.ifc.handover.sheets.CobieRow;
import org.plenum.ifc.handover.sheets.CobieSheet;
import org.plenum.ifc.step.Entity;
import org.plenum.problem.InputException;

/** Fills the Coordinate sheet, and gives what is measured in the model's units. */
final class Coordinates {
    private final Building building;
    private final Rows rows;
    private final DeclaredUnit length;

    Coordinates(Building building, Rows rows) {
        this.building = building;
        this.rows = rows;
        this.length = new DeclaredUnit(building.units().metresPerUnit(), Measure.LENGTH.unit());
    }

    /** Rounds away what arithmetic adds. */
    static double rounded(double value) {
        return Math.rint(value * 1e4) / 1e4;
    }

    DeclaredUnit length() {
        return length;
    }

    DeclaredUnit area() {
        return declared("IfcAreaMeasure");
    }

    DeclaredUnit volume() {
        return declared("IfcVolumeMeasure");
    }

    double inModelUnit(double metres) {
        return rounded(metres / length.factor());
    }

    /** Returns where a product stands, if it has a placement that can be followed. */
    Optional<Transform> position(Entity product) {
        try {
            return product.find("ObjectPlacement").map(placement -> building.position(product));
        } catch (InputException e) {
            rows.remark("Placements that cannot be followed, and so give no coordinates", e.getMessage());
            return Optional.empty();
        }
    }

    void addPoint(CobieRow subject, Vector point, Transform axes) {
        Vector x = axes.x();
        add(subject, "point", point)
                .set("ClockwiseRotation", (degrees(-x.y(), x.x()) + 360) % 360)
                .set("ElevationalRotation", degrees(x.z(), Math.hypot(x.x(), x.y())))
                .set("YawRotation", degrees(axes.y().z(), axes.z().z()));
    }

    void addBox(CobieRow subject, Extent room) {
        Envelope plan = room.plan().getEnvelopeInternal();
        add(subject, "box-lowerleft", new Vector(plan.getMinX(), plan.getMinY(), room.bottom()));
        double top = Double.isFinite(room.top()) ? room.top() : room.bottom();
        add(subject, "box-upperright", new Vector(plan.getMaxX(), plan.getMaxY(), top));
    }

    private CobieRow add(CobieRow subject, String category, Vector point) {
        return rows.addAbout(CobieSheet.COORDINATE, subject.name(), subject)
                .set("Category", category)
                .set("CoordinateXAxis", inModelUnit(point.x()))
                .set("CoordinateYAxis", inModelUnit(point.y()))
                .set("CoordinateZAxis", inModelUnit(point.z()))
                .set("ExtObject", subject.text("ExtObject"))
                .set("ExtIdentifier", subject.text("ExtIdentifier"))
                .set("ClockwiseRotation", 0)
                .set("ElevationalRotation", 0)
                .set("YawRotation", 0);
    }

    private DeclaredUnit declared(String type) {
        Measure measure = Measure.ofType(type).orElseThrow();
        return building.units().declared(measure).orElseGet(() -> new DeclaredUnit(1, measure.unit()));
    }

    private static double degrees(double y, double x) {
        return rounded(Math.toDegrees(Math.atan2(y, x)));
    }
}
