package org.plenum.geometry.parametric;

import java.util.ArrayList;
import java.util.List;
import java.util.function.BiFunction;
import java.util.stream.DoubleStream;
import org.plenum.geometry.Csg;
import org.plenum.geometry.Frame;
import org.plenum.geometry.Mesh;
import org.plenum.geometry.Profile;
import org.plenum.geometry.Solid;
import org.plenum.geometry.Vector;
import org.plenum.problem.InputException;

/** Makes ducts and their fittings. Each begins at the origin and runs along Z; its sizes are the outer ones. */
final class SheetMetal {
    private SheetMetal() {}

    static Solid duct(Dimensions given) {
        return new Solid.Extrusion(Frame.ORIGIN, hollow(given, 0), Vector.Z.times(given.size("length")));
    }

    static Solid bend(Dimensions given) {
        Dimension radius = given.get("radius");
        radius.require(
                radius.size() >= CrossSection.of(given, "").width() / 2, "the radius must be at least half the width");
        Frame axis = new Frame(Vector.X.times(radius.size()), Vector.X.times(-1), Vector.Y);
        return new Solid.Revolution(axis, hollow(given, radius.size()), given.angle(90, 180));
    }

    static Solid transition(Dimensions given) {
        CrossSection start = CrossSection.of(given, "");
        CrossSection end = CrossSection.of(given, "end");
        Dimension wall = given.get("wall");
        Vector to = new Vector(given.offset("offsetX"), given.offset("offsetY"), given.size("length"));
        List<Vector> first = start.ring(Vector.ZERO);
        return new Solid.Polyhedron(
                Frame.ORIGIN,
                Mesh.through(List.of(
                        first,
                        end.ring(to),
                        end.inside(wall).ring(to),
                        start.inside(wall).ring(Vector.ZERO),
                        first)));
    }

    static Solid tee(Dimensions given) {
        double length = given.size("length");
        double angle = given.angle(90, 90);
        Vector junction =
                Vector.Z.times(given.find("branchAt").map(Dimension::size).orElse(length / 2));
        Frame branch = new Frame(
                junction,
                new Vector(Math.cos(angle), 0, -Math.sin(angle)),
                new Vector(Math.sin(angle), 0, Math.cos(angle)));
        Dimension reach = given.get("branchLength");
        reach.require(reach.size() > CrossSection.of(given, "").width() / 2, "the branch must reach out of the duct");
        CrossSection duct = CrossSection.of(given, "");
        CrossSection stub = CrossSection.of(given, "branch");
        if (stub.height() > duct.height() || stub.width() * Math.cos(angle) > duct.width()) {
            throw new InputException(given.where(), "the branch is too large to end inside the duct.");
        }
        return walled(
                given,
                (main, side) -> List.of(main.extruded(Frame.ORIGIN, length), side.extruded(branch, reach.size())));
    }

    static Solid breeches(Dimensions given) {
        double length = given.size("length");
        Dimension spread = given.get("spread");
        spread.require(
                spread.size() > CrossSection.of(given, "branch").width(),
                "the branches must be further apart than they are wide");
        return walled(
                given,
                (main, side) -> DoubleStream.of(-0.5, 0.5)
                        .mapToObj(way -> main.lofted(side, new Vector(way * spread.size(), 0, length)))
                        .toList());
    }

    /** Returns the solids that the outer sections of duct and branch give, less those that the inner ones give. */
    private static Solid walled(Dimensions given, BiFunction<CrossSection, CrossSection, List<Solid>> solids) {
        CrossSection main = CrossSection.of(given, "");
        CrossSection side = CrossSection.of(given, "branch");
        Dimension wall = given.get("wall");
        List<Solid> operands = new ArrayList<>(solids.apply(main.inside(wall), side.inside(wall)));
        operands.add(
                0,
                new Solid.Combined(Frame.ORIGIN, new Csg(Csg.Operator.UNION, solids.apply(main, side), given.where())));
        return new Solid.Combined(Frame.ORIGIN, new Csg(Csg.Operator.DIFFERENCE, operands, given.where()));
    }

    private static Profile hollow(Dimensions given, double x) {
        CrossSection outer = CrossSection.of(given, "");
        return new Profile(
                outer.outline(x), List.of(outer.inside(given.get("wall")).outline(x)));
    }
}
