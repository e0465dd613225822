package org.plenum.ifc.building;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.BiConsumer;
import java.util.stream.Stream;
import org.plenum.geometry.Colour;
import org.plenum.geometry.Csg;
import org.plenum.geometry.Frame;
import org.plenum.geometry.Geometry;
import org.plenum.geometry.Mesh;
import org.plenum.geometry.Outline;
import org.plenum.geometry.Profile;
import org.plenum.geometry.Solid;
import org.plenum.geometry.Vector;
import org.plenum.ifc.step.Entity;
import org.plenum.problem.InputException;

/** Reads representations as solids and lines, in metres. An item that cannot be read costs only itself. */
public final class SolidReader {
    private static final int DEEPEST = 200;
    private static final int MOST_ITEMS = 50_000;

    /** How far the prism of a bounded half-space reaches: past any product, but not so far that digits are lost. */
    private static final double FAR = 100;

    private final Placements placements;
    private final Profiles profiles;
    private final Sweeps sweeps;
    private final Shells shells;
    private final BiConsumer<Entity, InputException> leftOut;
    private int items;

    /** Makes a reader for one product. It tells the listener of each item that it leaves out, and why. */
    public SolidReader(ModelUnits units, BiConsumer<Entity, InputException> leftOut) {
        this.placements = new Placements(units.metresPerUnit());
        this.profiles = new Profiles(placements, new Curves(placements, units));
        this.sweeps = new Sweeps(placements, profiles, units);
        this.shells = new Shells(placements, new ShapeReader(placements, units));
        this.leftOut = leftOut;
    }

    /** Returns where a map puts its representation. */
    public Transform origin(Entity map) {
        return placements.axes(map, "MappingOrigin");
    }

    /** Returns where a mapped item puts its map. */
    public Transform target(Entity mapped) {
        return placements.operator(mapped.get("MappingTarget"));
    }

    /** Returns a representation's solids, each with its colour and the name of its styled item. */
    public List<Geometry.Shape> shapes(Entity representation, Transform to) {
        List<Geometry.Shape> shapes = new ArrayList<>();
        visit(representation, to, List.of(), (path, place) -> {
            Optional<Colour> colour =
                    path.stream().flatMap(item -> Colours.of(item).stream()).findFirst();
            Optional<String> name =
                    path.stream().flatMap(item -> Colours.name(item).stream()).findFirst();
            List<Solid> solids = solids(path.get(0), 0).stream()
                    .map(solid -> moved(solid, place))
                    .toList();
            // Only meshing shows whether a solid can be used.
            solids.forEach(Solid::bounds);
            solids.forEach(solid -> shapes.add(new Geometry.Shape(solid, colour, name)));
        });
        return shapes;
    }

    /** Returns a representation's curves as seen from above. */
    public List<Outline> lines(Entity representation, Transform to) {
        List<Outline> lines = new ArrayList<>();
        visit(representation, to, List.of(), (path, place) -> {
            Entity item = path.get(0);
            for (Entity curve : item.is("IfcGeometricSet") ? item.all("Elements") : List.of(item)) {
                lines.add(Profiles.moved(profiles.line(curve), place));
            }
        });
        return lines;
    }

    /** Hands on each item that is not mapped, followed by the mapped items that it is within. */
    private void visit(
            Entity representation, Transform to, List<Entity> around, BiConsumer<List<Entity>, Transform> step) {
        for (Entity item : representation.all("Items")) {
            if (items > MOST_ITEMS) {
                return;
            }
            List<Entity> path = Stream.concat(Stream.of(item), around.stream()).toList();
            try {
                count(item, around.contains(item) ? DEEPEST : around.size());
                if (item.is("IfcMappedItem")) {
                    Entity map = item.get("MappingSource");
                    visit(
                            map.get("MappedRepresentation"),
                            to.around(target(item)).around(origin(map)),
                            path,
                            step);
                } else {
                    step.accept(path, to);
                }
            } catch (InputException e) {
                leftOut.accept(item, e);
            }
        }
    }

    private void count(Entity item, int depth) {
        if (depth >= DEEPEST || ++items > MOST_ITEMS) {
            throw item.fault("is part of itself, or of a shape with more than " + MOST_ITEMS + " parts");
        }
    }

    private List<Solid> solids(Entity item, int depth) {
        count(item, depth);
        if (item.is("IfcCsgSolid")) {
            return solids(item.get("TreeRootExpression"), depth + 1);
        } else if (item.is("IfcBooleanResult")) {
            return List.of(result(item, depth));
        } else if (Shells.isOne(item)) {
            return shells.read(item).stream()
                    .<Solid>map(mesh -> new Solid.Polyhedron(Frame.ORIGIN, mesh))
                    .toList();
        }
        return sweeps.read(item);
    }

    private Solid result(Entity item, int depth) {
        Csg.Operator operator = Stream.of(Csg.Operator.values())
                .filter(known -> known.name().equals(item.text("Operator")))
                .findFirst()
                .orElseThrow(() -> item.fault("has no operator"));
        Solid first = operand(item.get("FirstOperand"), depth);
        Entity second = item.get("SecondOperand");
        boolean isHalf = second.is("IfcHalfSpaceSolid") && operator != Csg.Operator.UNION;
        // A chain of cuts is one operation, which is meshed once.
        List<Solid> operands = new ArrayList<>(
                first instanceof Solid.Combined chain && chain.tree().operator() == operator
                        ? chain.tree().operands()
                        : List.of(first));
        operands.add(isHalf ? halfSpace(second) : operand(second, depth));
        return combined(operator, operands, item);
    }

    private Solid operand(Entity item, int depth) {
        List<Solid> solids = solids(item, depth + 1);
        if (solids.isEmpty() || solids.stream().anyMatch(Solid::isOpen)) {
            throw item.fault("is not closed, so it cannot stand in a boolean result");
        }
        return solids.size() == 1 ? solids.get(0) : combined(Csg.Operator.UNION, solids, item);
    }

    private Solid halfSpace(Entity item) {
        if (!item.get("BaseSurface").is("IfcPlane")) {
            throw item.fault("is bounded by a curved surface, which Plenum cannot read");
        }
        Frame plane = sweeps.frame(item.get("BaseSurface"));
        Solid half = new Solid.HalfSpace(
                item.text("AgreementFlag").equals("T")
                        ? plane
                        : new Frame(plane.origin(), plane.xAxis(), plane.zAxis().times(-1)));
        if (!item.is("IfcPolygonalBoundedHalfSpace")) {
            return half;
        }
        Profile boundary = Profile.of(
                Outline.of(profiles.line(item.get("PolygonalBoundary")).corners(), true));
        Solid prism = new Solid.Extrusion(sweeps.frame(item).moved(0, 0, -FAR), boundary, Vector.Z.times(2 * FAR));
        return combined(Csg.Operator.INTERSECTION, List.of(prism, half), item);
    }

    private static Solid combined(Csg.Operator operator, List<Solid> operands, Entity item) {
        return new Solid.Combined(Frame.ORIGIN, new Csg(operator, operands, item.where()));
    }

    /** A frame cannot scale or mirror, so such a solid becomes its mesh. */
    private static Solid moved(Solid solid, Transform to) {
        if (to.isRigid()) {
            return solid.at(to.frame().place(solid.frame()));
        }
        if (!(Math.abs(to.determinant()) > 0)) {
            throw new InputException("it is scaled to nothing.");
        }
        Mesh mesh = solid.mesh();
        Mesh moved = new Mesh(mesh.points().stream().map(to::point).toList(), mesh.triangles());
        return new Solid.Polyhedron(Frame.ORIGIN, to.determinant() < 0 ? moved.reversed() : moved);
    }
}
