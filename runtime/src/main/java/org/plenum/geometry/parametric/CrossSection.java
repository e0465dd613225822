package org.plenum.geometry.parametric;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.plenum.geometry.Frame;
import org.plenum.geometry.Mesh;
import org.plenum.geometry.Outline;
import org.plenum.geometry.Profile;
import org.plenum.geometry.Solid;
import org.plenum.geometry.Vector;
import org.plenum.problem.InputException;

/** A rectangle with rounded corners around the origin, which is also a circle or a flat oval. Its width runs along X. */
record CrossSection(double width, double height, double radius) {
    private static final double QUARTER = Math.PI / 2;
    private static final CrossSection POINT = new CrossSection(0, 0, 0);

    /** Reads the dimensions whose names begin so: a diameter, a width and a height, or a diameter and one of those. */
    static CrossSection of(Dimensions given, String prefix) {
        Optional<Dimension> diameter = given.find(name(prefix, "Diameter"));
        Optional<Dimension> width = given.find(name(prefix, "Width"));
        Optional<Dimension> height = given.find(name(prefix, "Height"));
        if (diameter.isPresent() == (width.isPresent() && height.isPresent())) {
            throw new InputException(
                    given.where(),
                    "give " + name(prefix, "Diameter") + " for a round section, " + name(prefix, "Width") + " and "
                            + name(prefix, "Height")
                            + " for a rectangular one, or the diameter and one of those for an oval.");
        }
        double round = diameter.map(Dimension::size).orElse(0.0);
        width.or(() -> height)
                .ifPresent(side -> side.require(side.size() >= round, "an oval cannot be narrower than its diameter"));
        return new CrossSection(
                width.map(Dimension::size).orElse(round),
                height.map(Dimension::size).orElse(round),
                round / 2);
    }

    private static String name(String prefix, String name) {
        return prefix.isEmpty() ? name.toLowerCase(Locale.ROOT) : prefix + name;
    }

    /** Returns the section inside a wall. */
    CrossSection inside(Dimension wall) {
        double thickness = wall.size();
        wall.require(2 * thickness < Math.min(width, height), "a wall so thick leaves no opening");
        return new CrossSection(width - 2 * thickness, height - 2 * thickness, Math.max(0, radius - thickness));
    }

    /** Returns its outline, moved along X. */
    Outline outline(double x) {
        if (width == 2 * radius && height == 2 * radius) {
            return Outline.circle(x, 0, radius);
        }
        List<Outline.Corner> corners = new ArrayList<>();
        List<Vector> ends = points(1, Vector.X.times(x));
        for (int i = 0; i < ends.size(); i++) {
            corners.add(new Outline.Corner(ends.get(i).x(), ends.get(i).y(), i % 2 == 0 ? QUARTER : 0));
        }
        return Outline.of(corners, true);
    }

    /** Returns equally many points whatever the section, so that joining two gives the faces that a sheet is folded to. */
    List<Vector> ring(Vector middle) {
        return points(Outline.steps(QUARTER), middle);
    }

    Solid extruded(Frame frame, double length) {
        return new Solid.Extrusion(frame, Profile.of(outline(0)), Vector.Z.times(length));
    }

    /** Returns the solid from this section to another, whose middle is at a point. */
    Solid lofted(CrossSection end, Vector to) {
        List<List<Vector>> rings = List.of(POINT.ring(Vector.ZERO), ring(Vector.ZERO), end.ring(to), POINT.ring(to));
        // A ridge or a tip needs no lid.
        return new Solid.Polyhedron(
                Frame.ORIGIN, Mesh.through(end.width * end.height == 0 ? rings.subList(0, 3) : rings));
    }

    private List<Vector> points(int steps, Vector middle) {
        List<Vector> points = new ArrayList<>();
        for (int corner = 0; corner < 4; corner++) {
            double x = (corner == 0 || corner == 3 ? 1 : -1) * (width / 2 - radius);
            double y = (corner < 2 ? 1 : -1) * (height / 2 - radius);
            for (int step = 0; step <= steps; step++) {
                double angle = QUARTER * (corner + (double) step / steps);
                points.add(middle.plus(new Vector(x + radius * Math.cos(angle), y + radius * Math.sin(angle), 0)));
            }
        }
        return points;
    }
}
