package org.plenum.geometry;

import java.util.List;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.plenum.problem.InputException;

/** Meshes solids, each in its own frame. */
final class Surfaces {
    private Surfaces() {}

    static Mesh of(Solid solid) {
        if (solid instanceof Solid.Block block) {
            return extruded(
                    Profile.of(Outline.polygon(0, 0, block.x(), 0, block.x(), block.y(), 0, block.y())),
                    Vector.Z.times(block.z()));
        }
        if (solid instanceof Solid.Cylinder cylinder) {
            return extruded(Profile.of(Outline.circle(0, 0, cylinder.radius())), Vector.Z.times(cylinder.length()));
        }
        if (solid instanceof Solid.Extrusion extrusion) {
            return extruded(extrusion.profile(), extrusion.by());
        }
        if (solid instanceof Solid.Revolution revolution) {
            return revolved(revolution.profile(), revolution.angle());
        }
        if (solid instanceof Solid.Polyhedron polyhedron) {
            return polyhedron.faces();
        }
        if (solid instanceof Solid.Combined combined) {
            return combined.tree().mesh();
        }
        throw new InputException("a half-space has no end.");
    }

    private static Mesh extruded(Profile profile, Vector by) {
        return swept(profile, List.of(point -> point, by::plus), true);
    }

    private static Mesh revolved(Profile profile, double angle) {
        int steps = Outline.steps(angle);
        // The profile's own normal points against the turn, so the sweep runs from the end to the start.
        List<UnaryOperator<Vector>> stations = IntStream.rangeClosed(0, steps)
                .mapToDouble(step -> angle * (steps - step) / steps)
                .<UnaryOperator<Vector>>mapToObj(
                        turn -> point -> new Vector(point.x() * Math.cos(turn), point.x() * Math.sin(turn), point.y()))
                .toList();
        return swept(profile, stations, angle < 2 * Math.PI - Points.SAME);
    }

    private static Mesh swept(Profile profile, List<UnaryOperator<Vector>> stations, boolean hasEnds) {
        List<List<Vector>> rings = profile.rings();
        Skin skin = new Skin();
        rings.forEach(ring -> skin.join(stations.stream()
                .map(station -> ring.stream().map(station).toList())
                .toList()));
        return (hasEnds ? skin.cap(rings, stations.get(0), stations.get(stations.size() - 1)) : skin).mesh();
    }
}
