package org.plenum.geometry;

import java.util.List;
import java.util.stream.Stream;
import org.locationtech.jts.operation.valid.IsValidOp;
import org.locationtech.jts.operation.valid.TopologyValidationError;
import org.plenum.problem.InputException;
import org.plenum.text.Numbers;

/** An area within a closed outline, less its holes. No outline crosses itself or another. */
public record Profile(Outline outer, List<Outline> holes) {
    /** Makes a profile, or refuses outlines that enclose no proper area. */
    public Profile {
        holes = List.copyOf(holes);
        List<List<Vector>> rings = rings(outer, holes);
        if (rings.stream().anyMatch(ring -> ring.size() < 3)) {
            throw new InputException("an outline of the profile encloses no area.");
        }
        TopologyValidationError fault = new IsValidOp(Planar.polygon(rings)).getValidationError();
        if (fault != null) {
            throw new InputException((fault.getErrorType() == TopologyValidationError.HOLE_OUTSIDE_SHELL
                                    || fault.getErrorType() == TopologyValidationError.NESTED_HOLES
                            ? "a hole lies outside the profile"
                            : "the profile crosses itself")
                    + " at x = " + Numbers.rounded(fault.getCoordinate().x * 1000) + ", y = "
                    + Numbers.rounded(fault.getCoordinate().y * 1000) + " mm.");
        }
    }

    public static Profile of(Outline outer) {
        return new Profile(outer, List.of());
    }

    /** Returns the points of the outer line, anticlockwise, and those of each hole, clockwise. */
    List<List<Vector>> rings() {
        return Planar.oriented(rings(outer, holes));
    }

    private static List<List<Vector>> rings(Outline outer, List<Outline> holes) {
        return Stream.concat(Stream.of(outer), holes.stream())
                .map(Outline::points)
                .toList();
    }
}
