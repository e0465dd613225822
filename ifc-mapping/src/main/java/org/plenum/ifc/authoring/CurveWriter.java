package org.plenum.ifc.authoring;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.plenum.geometry.Outline;
import org.plenum.geometry.Profile;
import org.plenum.ifc.step.Entity;
import org.plenum.ifc.step.StepFile;
import org.plenum.ifc.step.StepValue;

/** Writes outlines and profiles with true arcs, in the entities that all schemas have. */
final class CurveWriter {
    private final StepFile file;
    private final Coordinates coordinates;

    CurveWriter(StepFile file, Coordinates coordinates) {
        this.file = file;
        this.coordinates = coordinates;
    }

    Entity rectangle(double x, double y) {
        return centred("IfcRectangleProfileDef", x / 2, y / 2)
                .set("XDim", coordinates.length(x))
                .set("YDim", coordinates.length(y));
    }

    Entity disc(double radius) {
        return centred("IfcCircleProfileDef", 0, 0).set("Radius", coordinates.length(radius));
    }

    Entity profile(Profile profile) {
        Entity written = profile.holes().isEmpty()
                ? file.add("IfcArbitraryClosedProfileDef")
                : file.add("IfcArbitraryProfileDefWithVoids")
                        .set(
                                "InnerCurves",
                                profile.holes().stream().map(this::boundary).toList());
        return written.set("ProfileType", "AREA").set("OuterCurve", boundary(profile.outer()));
    }

    Entity curve(Outline line) {
        List<Entity> points = new ArrayList<>();
        line.corners().forEach(corner -> points.add(coordinates.point(corner.x(), corner.y())));
        if (line.closed()) {
            points.add(points.get(0));
        }
        List<Entity> pieces = new ArrayList<>();
        int straightFrom = 0;
        for (int corner = 0; corner <= line.pieces(); corner++) {
            Optional<Outline.Arc> arc = corner < line.pieces() ? line.arc(corner) : Optional.empty();
            if (corner > straightFrom && (arc.isPresent() || corner == line.pieces())) {
                pieces.add(file.add("IfcPolyline").set("Points", points.subList(straightFrom, corner + 1)));
            }
            if (arc.isPresent()) {
                pieces.add(arc(arc.get(), points.get(corner), points.get(corner + 1)));
                straightFrom = corner + 1;
            }
        }
        return pieces.size() == 1 ? pieces.get(0) : joined(pieces, line.closed());
    }

    /** A symbol's circle stays two arcs, as IfcOpenShell draws no whole circle outside a profile. */
    private Entity boundary(Outline line) {
        return isCircle(line) ? circle(line.arc(0).orElseThrow()) : curve(line);
    }

    private static boolean isCircle(Outline line) {
        return line.closed()
                && line.corners().size() == 2
                && Math.abs(Math.abs(line.corners().get(0).arc()
                                        + line.corners().get(1).arc())
                                - 2 * Math.PI)
                        < 1e-12;
    }

    private Entity centred(String type, double x, double y) {
        Entity position = coordinates.axes(x, y);
        return file.add(type).set("ProfileType", "AREA").set("Position", position);
    }

    private Entity circle(Outline.Arc arc) {
        return file.add("IfcCircle")
                .set("Position", coordinates.axes(arc.x(), arc.y()))
                .set("Radius", coordinates.length(arc.radius()));
    }

    /** Some readers know only trims by points, and others only those by angles. */
    private Entity arc(Outline.Arc arc, Entity from, Entity to) {
        return file.add("IfcTrimmedCurve")
                .set("BasisCurve", circle(arc))
                .set("Trim1", List.of(from, parameter(arc.start())))
                .set("Trim2", List.of(to, parameter(arc.start() + arc.sweep())))
                .set("SenseAgreement", arc.sweep() > 0)
                .set("MasterRepresentation", "CARTESIAN");
    }

    private StepValue parameter(double angle) {
        return file.typed("IfcParameterValue", coordinates.angle((angle + 4 * Math.PI) % (2 * Math.PI)));
    }

    private Entity joined(List<Entity> pieces, boolean closed) {
        List<Entity> segments = IntStream.range(0, pieces.size())
                .mapToObj(i -> file.add("IfcCompositeCurveSegment")
                        .set("Transition", closed || i < pieces.size() - 1 ? "CONTINUOUS" : "DISCONTINUOUS")
                        .set("SameSense", true)
                        .set("ParentCurve", pieces.get(i)))
                .toList();
        return file.add("IfcCompositeCurve").set("Segments", segments).set("SelfIntersect", false);
    }
}
