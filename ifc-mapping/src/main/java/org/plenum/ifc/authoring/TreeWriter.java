package org.plenum.ifc.authoring;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.plenum.geometry.Csg;
import org.plenum.geometry.Frame;
import org.plenum.geometry.Geometry;
import org.plenum.geometry.Solid;
import org.plenum.ifc.step.Entity;
import org.plenum.ifc.step.StepFile;
import org.plenum.problem.Location;

/**
 * Writes operations as {@code IfcCsgSolid} trees. Of IFC's own primitives it uses only the block, and only as an operand:
 * IfcOpenShell drops the cylinder, and turns a block that stands alone inside out.
 */
final class TreeWriter {
    /** A reader must work out each union, and takes many seconds over the bars of a grille. */
    private static final int MOST_BOXES = 16;

    private final StepFile file;
    private final Coordinates coordinates;
    private final Function<Solid, List<Entity>> leaves;

    TreeWriter(StepFile file, Coordinates coordinates, Function<Solid, List<Entity>> leaves) {
        this.file = file;
        this.coordinates = coordinates;
        this.leaves = leaves;
    }

    /** Returns the shapes with the boxes of each component and colour as one union, unless they are many. */
    static List<Geometry.Shape> withBoxesUnited(List<Geometry.Shape> shapes) {
        Map<List<?>, List<Geometry.Shape>> boxes = new LinkedHashMap<>();
        List<Geometry.Shape> result = new ArrayList<>();
        for (Geometry.Shape shape : shapes) {
            (shape.solid() instanceof Solid.Block
                            ? boxes.computeIfAbsent(
                                    List.of(shape.component(), shape.colour()), same -> new ArrayList<>())
                            : result)
                    .add(shape);
        }
        for (List<Geometry.Shape> alike : boxes.values()) {
            result.addAll(alike.size() > 1 && alike.size() <= MOST_BOXES ? List.of(united(alike)) : alike);
        }
        return result;
    }

    private static Geometry.Shape united(List<Geometry.Shape> alike) {
        Csg union = new Csg(
                Csg.Operator.UNION, alike.stream().map(Geometry.Shape::solid).toList(), Location.of("boxes"));
        Geometry.Shape first = alike.get(0);
        return new Geometry.Shape(new Solid.Combined(Frame.ORIGIN, union), first.colour(), first.component());
    }

    /** Returns the operands in the coordinates around the result. */
    static List<Solid> operands(Solid.Combined combined) {
        return combined.tree().operands().stream()
                .map(operand -> operand.at(combined.frame().place(operand.frame())))
                .toList();
    }

    Entity write(Solid.Combined solid) {
        return file.add("IfcCsgSolid").set("TreeRootExpression", operand(solid));
    }

    private Entity operand(Solid solid) {
        if (solid instanceof Solid.Block block) {
            return file.add("IfcBlock")
                    .set("Position", coordinates.axes(block.frame()))
                    .set("XLength", coordinates.length(block.x()))
                    .set("YLength", coordinates.length(block.y()))
                    .set("ZLength", coordinates.length(block.z()));
        }
        if (!(solid instanceof Solid.Combined combined)) {
            return union(leaves.apply(solid));
        }
        return combined.tree().operator() == Csg.Operator.UNION
                ? union(operands(combined).stream().map(this::operand).toList())
                : cuts(combined.tree().operator(), operands(combined));
    }

    /** The tree is balanced, as readers limit its depth. */
    private Entity union(List<Entity> parts) {
        int half = parts.size() / 2;
        return half == 0
                ? parts.get(0)
                : result(Csg.Operator.UNION, union(parts.subList(0, half)), union(parts.subList(half, parts.size())));
    }

    private Entity cuts(Csg.Operator operator, List<Solid> operands) {
        Entity result = operand(operands.get(0));
        for (Solid next : operands.subList(1, operands.size())) {
            // Readers expect a half-space only in a difference, so an intersection takes away the other half.
            result = next instanceof Solid.HalfSpace
                    ? result(
                            Csg.Operator.DIFFERENCE,
                            result,
                            halfSpace(next.frame(), operator == Csg.Operator.DIFFERENCE))
                    : result(operator, result, operand(next));
        }
        return result;
    }

    private Entity halfSpace(Frame frame, boolean below) {
        return file.add("IfcHalfSpaceSolid")
                .set("BaseSurface", file.add("IfcPlane").set("Position", coordinates.axes(frame)))
                .set("AgreementFlag", below);
    }

    private Entity result(Csg.Operator operator, Entity first, Entity second) {
        return file.add("IfcBooleanResult")
                .set("Operator", operator.name())
                .set("FirstOperand", first)
                .set("SecondOperand", second);
    }
}
