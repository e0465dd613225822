package org.plenum.geometry.parametric;

import java.util.List;
import java.util.stream.IntStream;
import org.plenum.geometry.Frame;
import org.plenum.geometry.Outline;
import org.plenum.geometry.Profile;
import org.plenum.geometry.Solid;
import org.plenum.geometry.Vector;

/** Makes the plain primitives as sweeps, which every IFC viewer shows. */
final class Primitives {
    private static final int MOST_SIDES = 360;

    private Primitives() {}

    static Solid wedge(Dimensions given) {
        double depth = given.size("dy");
        double height = given.size("dz");
        Outline side = Outline.polygon(0, 0, given.size("dx"), 0, given.sizeOrZero("topDx"), height, 0, height);
        return new Solid.Extrusion(
                new Frame(Vector.Y.times(depth), Vector.X, Vector.Y.times(-1)),
                Profile.of(side),
                Vector.Z.times(depth));
    }

    static Solid cone(Dimensions given) {
        double length = given.size("length");
        return turned(
                Outline.polygon(
                        0, 0, given.size("diameter") / 2, 0, given.sizeOrZero("endDiameter") / 2, length, 0, length),
                2 * Math.PI);
    }

    static Solid sphere(Dimensions given) {
        double radius = given.size("diameter") / 2;
        return turned(
                new Outline(List.of(new Outline.Corner(0, -radius, Math.PI), new Outline.Corner(0, radius, 0)), true),
                2 * Math.PI);
    }

    static Solid torus(Dimensions given) {
        double thickness = given.size("diameter");
        Dimension radius = given.get("radius");
        radius.require(radius.size() > thickness / 2, "the radius must be more than half the diameter");
        return turned(Outline.circle(radius.size(), 0, thickness / 2), given.angle(360, 360));
    }

    static Solid prism(Dimensions given) {
        int sides = given.get("sides").count(3, MOST_SIDES);
        double radius = given.size("diameter") / 2;
        List<Outline.Corner> corners = IntStream.range(0, sides)
                .mapToDouble(corner -> 2 * Math.PI * corner / sides)
                .mapToObj(angle -> new Outline.Corner(radius * Math.cos(angle), radius * Math.sin(angle), 0))
                .toList();
        return new Solid.Extrusion(
                Frame.ORIGIN, Profile.of(new Outline(corners, true)), Vector.Z.times(given.size("length")));
    }

    static Solid pyramid(Dimensions given) {
        CrossSection base = new CrossSection(given.size("dx"), given.size("dy"), 0);
        CrossSection top = new CrossSection(given.sizeOrZero("topDx"), given.sizeOrZero("topDy"), 0);
        Frame middle = Frame.ORIGIN.moved(base.width() / 2, base.height() / 2, 0);
        return base.lofted(top, Vector.Z.times(given.size("dz"))).at(middle);
    }

    static Solid revolution(Dimensions given) {
        Profile profile = given.profile();
        if (profile.outer().points().stream().anyMatch(point -> point.x() < -1e-10)) {
            throw given.wrongProfile(
                    "the profile crosses its axis: its x is the distance from that, and cannot be negative.");
        }
        return new Solid.Revolution(Frame.ORIGIN, profile, given.angle(360, 360));
    }

    private static Solid turned(Outline outline, double angle) {
        return new Solid.Revolution(Frame.ORIGIN, Profile.of(outline), angle);
    }
}
