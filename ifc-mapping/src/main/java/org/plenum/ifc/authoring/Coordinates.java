package org.plenum.ifc.authoring;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.plenum.geometry.Frame;
import org.plenum.geometry.Vector;
import org.plenum.ifc.building.Building;
import org.plenum.ifc.building.Measure;
import org.plenum.ifc.building.ModelUnits;
import org.plenum.ifc.step.Entity;
import org.plenum.ifc.step.StepFile;

/** Writes points, directions and axes in a model's units. */
final class Coordinates {
    private final StepFile file;
    private final ModelUnits units;
    private final double metres;
    private final Map<List<Double>, Entity> directions = new HashMap<>();
    private final Map<Frame, Entity> axes = new HashMap<>();

    Coordinates(Building building) {
        this.file = building.file();
        this.units = building.units();
        this.metres = units.metresPerUnit();
    }

    Entity axes(Frame frame) {
        return axes.computeIfAbsent(
                frame,
                same -> file.add("IfcAxis2Placement3D")
                        .set("Location", point(frame.origin()))
                        .set("Axis", direction(frame.zAxis()))
                        .set("RefDirection", direction(frame.xAxis())));
    }

    Entity axes(double x, double y) {
        return file.add("IfcAxis2Placement2D").set("Location", point(x, y));
    }

    Entity point(Vector point) {
        return file.add("IfcCartesianPoint").set("Coordinates", lengths(point));
    }

    Entity point(double x, double y) {
        return file.add("IfcCartesianPoint").set("Coordinates", List.of(length(x), length(y)));
    }

    Entity direction(Vector direction) {
        List<Double> ratios =
                List.of(rounded(direction.x(), 1e12), rounded(direction.y(), 1e12), rounded(direction.z(), 1e12));
        return directions.computeIfAbsent(
                ratios, same -> file.add("IfcDirection").set("DirectionRatios", ratios));
    }

    List<Double> lengths(Vector point) {
        return List.of(length(point.x()), length(point.y()), length(point.z()));
    }

    double length(double inMetres) {
        return rounded(inMetres / metres, 1e8);
    }

    boolean hasUnitOfAngle() {
        return units.declared(Measure.ANGLE).isPresent();
    }

    double angle(double inRadians) {
        return rounded(inRadians / units.radiansPerUnit(), 1e12);
    }

    /** Drops the noise of arithmetic, and the sign of a zero. */
    static double rounded(double value, double scale) {
        return Math.rint(value * scale) / scale + 0.0;
    }
}
