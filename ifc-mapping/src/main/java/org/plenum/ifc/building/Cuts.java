package org.plenum.ifc.building;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import org.plenum.geometry.Frame;
import org.plenum.geometry.Vector;
import org.plenum.ifc.step.Entity;

/** Takes half-spaces away from solids, as a roof does from an attic room. */
final class Cuts {
    private static final double ON_PLANE = 1e-7;

    private final Placements placements;
    private final Curves curves;

    Cuts(Placements placements, Curves curves) {
        this.placements = placements;
        this.curves = curves;
    }

    /** Returns what is left. A curved cut, or one whose boundary spares some of what lies beyond it, is not made. */
    List<Face> apply(List<Face> solid, Entity halfSpace, Transform to) {
        Optional<Entity> surface = halfSpace.find("BaseSurface").filter(base -> base.is("IfcPlane"));
        if (surface.isEmpty()) {
            return solid;
        }
        Transform axes = to.around(placements.axes(surface.get(), "Position"));
        Vector towardsRest = axes.z().times(halfSpace.text("AgreementFlag").equals("F") ? -1 : 1);
        Frame plane = Frame.along(axes.origin(), towardsRest.normalised());
        List<Face> gone = part(solid, point -> -plane.local(point).z());
        gone.removeIf(face -> face.points().allMatch(point -> plane.local(point).z() > -ON_PLANE));
        if (gone.isEmpty() || !reaches(halfSpace, to, gone)) {
            return solid;
        }
        List<Face> rest = part(solid, point -> plane.local(point).z());
        // A point of the plane was inside the solid if an odd number of faces lay beyond it.
        Plans.coveredOddly(gone.stream().map(face -> face.map(plane::local)).toList())
                .forEach(cap -> rest.add(cap.map(plane::pointAt)));
        return rest;
    }

    /** Returns the parts of faces where a linear function is not negative. */
    static List<Face> part(List<Face> faces, ToDoubleFunction<Vector> side) {
        return faces.stream()
                .map(face -> new Face(face.rings().stream()
                        .map(ring -> ringPart(ring, side))
                        .filter(ring -> ring.size() >= 3)
                        .toList()))
                .filter(face -> !face.rings().isEmpty())
                .collect(Collectors.toCollection(ArrayList::new));
    }

    private static List<Vector> ringPart(List<Vector> ring, ToDoubleFunction<Vector> side) {
        List<Vector> kept = new ArrayList<>();
        for (int i = 0; i < ring.size(); i++) {
            Vector from = ring.get(i);
            Vector next = ring.get((i + 1) % ring.size());
            double here = side.applyAsDouble(from);
            double there = side.applyAsDouble(next);
            if (here > -ON_PLANE) {
                kept.add(from);
            }
            if (Math.min(here, there) <= -ON_PLANE && Math.max(here, there) > 0) {
                kept.add(from.plus(next.minus(from).times(here / (here - there))));
            }
        }
        return kept;
    }

    private boolean reaches(Entity halfSpace, Transform to, List<Face> gone) {
        if (!halfSpace.is("IfcPolygonalBoundedHalfSpace")) {
            return true;
        }
        Transform axes = to.around(placements.axes(halfSpace, "Position"));
        Frame prism = Frame.along(axes.origin(), axes.z().normalised());
        Face boundary =
                Face.of(curves.points(halfSpace.get("PolygonalBoundary"))).map(point -> prism.local(axes.point(point)));
        return Plans.covers(boundary, gone.stream().flatMap(Face::points).map(prism::local));
    }
}
