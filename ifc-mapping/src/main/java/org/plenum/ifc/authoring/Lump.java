package org.plenum.ifc.authoring;

import static java.util.stream.Collectors.toCollection;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.plenum.geometry.Bounds;
import org.plenum.geometry.Csg;
import org.plenum.geometry.Frame;
import org.plenum.geometry.Mesh;
import org.plenum.geometry.Solid;
import org.plenum.geometry.Vector;
import org.plenum.problem.Location;

/** One connected piece of a meshed solid: its outer shell and those of its cavities. */
record Lump(Mesh outer, List<Mesh> cavities) {
    /** In cubic metres. A shell that encloses less is flat, and has no inside to tell from its outside. */
    private static final double NOTHING = 1e-18;

    /**
     * Parts a solid into meshes of one shell each. A cavity is cut through: a face set cannot hold one, and IfcOpenShell
     * drops an {@code IfcFacetedBrepWithVoids}.
     */
    static List<Mesh> shells(Solid solid) {
        List<Lump> lumps = of(solid.mesh());
        return lumps.isEmpty()
                ? solid.mesh().shells()
                : lumps.stream().flatMap(Lump::opened).toList();
    }

    private Stream<Mesh> opened() {
        if (cavities.isEmpty()) {
            return Stream.of(outer);
        }
        Bounds first = cavities.get(0).bounds();
        Vector middle = first.min().plus(first.size().times(0.5));
        return Stream.of(Vector.Z, Vector.Z.times(-1))
                .flatMap(side -> shells(half(Frame.along(middle, side))).stream());
    }

    private Solid half(Frame cut) {
        List<Solid> operands =
                new ArrayList<>(List.of(new Solid.Polyhedron(Frame.ORIGIN, outer), new Solid.HalfSpace(cut)));
        cavities.forEach(cavity -> operands.add(new Solid.Polyhedron(Frame.ORIGIN, cavity.reversed())));
        return new Solid.Combined(
                Frame.ORIGIN,
                new Csg(Csg.Operator.DIFFERENCE, operands, Location.of("the cut through a shape's cavity")));
    }

    private static List<Lump> of(Mesh mesh) {
        Map<Boolean, List<Mesh>> shells = mesh.shells().stream()
                .filter(shell -> Math.abs(shell.volume()) > NOTHING)
                .collect(Collectors.partitioningBy(shell -> shell.volume() > 0));
        List<Lump> lumps = shells.getOrDefault(true, List.of()).stream()
                .map(outer -> new Lump(outer, new ArrayList<>()))
                .collect(toCollection(ArrayList::new));
        for (Mesh cavity : shells.getOrDefault(false, List.of())) {
            Mesh.Triangle face = cavity.triangles().get(0);
            Vector onIt = IntStream.range(0, 3)
                    .mapToObj(corner -> cavity.points().get(face.corner(corner)).times(1.0 / 3))
                    .reduce(Vector.ZERO, Vector::plus);
            lumps.stream()
                    .filter(lump -> lump.surrounds(onIt))
                    .min(Comparator.comparingDouble(lump -> lump.outer.volume()))
                    .ifPresentOrElse(
                            lump -> lump.cavities.add(cavity),
                            // Another program's mesh may have a piece that is inside out.
                            () -> lumps.add(new Lump(cavity.reversed(), new ArrayList<>())));
        }
        return lumps;
    }

    /** The solid angles of a shell's triangles add up to a whole sphere from within, and to nothing from without. */
    private boolean surrounds(Vector point) {
        double halfAngles = 0;
        for (Mesh.Triangle triangle : outer.triangles()) {
            Vector a = outer.points().get(triangle.a()).minus(point).normalised();
            Vector b = outer.points().get(triangle.b()).minus(point).normalised();
            Vector c = outer.points().get(triangle.c()).minus(point).normalised();
            halfAngles += Math.atan2(a.dot(b.cross(c)), 1 + a.dot(b) + b.dot(c) + c.dot(a));
        }
        return halfAngles > Math.PI;
    }
}
