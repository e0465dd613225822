package org.plenum.geometry.parametric;

import java.util.stream.Stream;
import org.plenum.geometry.Outline;
import org.plenum.geometry.Profile;
import org.plenum.geometry.Solid;

/** Estimates how many triangles a primitive's mesh has, without making it. */
final class MeshSize {

    /** A corner of an extruded profile has two triangles on its side, and about one in each end. */
    private static final int PER_CORNER = 4;

    private MeshSize() {}

    static long of(Solid primitive) {
        if (primitive instanceof Solid.Cylinder) {
            return (long) PER_CORNER * Outline.steps(2 * Math.PI);
        } else if (primitive instanceof Solid.Extrusion extrusion) {
            return PER_CORNER * corners(extrusion.profile());
        } else if (primitive instanceof Solid.Revolution revolution) {
            return 2 * corners(revolution.profile()) * Outline.steps(revolution.angle());
        } else if (primitive instanceof Solid.Polyhedron polyhedron) {
            return polyhedron.faces().triangles().size();
        }
        return 12;
    }

    private static long corners(Profile profile) {
        return Stream.concat(Stream.of(profile.outer()), profile.holes().stream())
                .flatMap(outline -> outline.corners().stream())
                .mapToLong(corner -> corner.arc() == 0 ? 1 : Outline.steps(corner.arc()))
                .sum();
    }
}
