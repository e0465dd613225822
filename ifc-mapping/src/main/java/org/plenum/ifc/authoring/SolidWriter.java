package org.plenum.ifc.authoring;

import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.plenum.geometry.Csg;
import org.plenum.geometry.Frame;
import org.plenum.geometry.Solid;
import org.plenum.geometry.Vector;
import org.plenum.ifc.schema.Depiction;
import org.plenum.ifc.step.Entity;
import org.plenum.ifc.step.StepFile;

/** Writes solids as the items of one representation. */
final class SolidWriter {
    private final StepFile file;
    private final Coordinates coordinates;
    private final CurveWriter curves;
    private final MeshWriter meshes;

    SolidWriter(StepFile file, Coordinates coordinates, CurveWriter curves) {
        this.file = file;
        this.coordinates = coordinates;
        this.curves = curves;
        this.meshes = new MeshWriter(file, coordinates);
    }

    /** Returns the items of each solid. */
    List<List<Entity>> items(List<Solid> solids, Depiction.Mode mode) {
        if (solids.stream().anyMatch(Solid::isOpen)) {
            // No type of representation holds both surfaces and sweeps in every schema.
            return solids.stream()
                    .map(solid -> List.of(meshes.surface(solid.mesh())))
                    .toList();
        }
        if (mode == Depiction.Mode.CSG) {
            return solids.stream().map(solid -> List.of(tree(solid))).toList();
        }
        if (mode == Depiction.Mode.SWEPT
                && solids.stream().flatMap(SolidWriter::united).anyMatch(SolidWriter::isSwept)) {
            // No type of representation in the standard's list holds both sweeps and face sets.
            return solids.stream()
                    .map(solid -> united(solid).flatMap(this::sweepOrBreps).toList())
                    .toList();
        }
        List<List<Lump>> lumps =
                solids.stream().map(solid -> Lump.of(solid.mesh())).toList();
        boolean faceSets = file.version().hasFaceSets()
                && lumps.stream()
                        .flatMap(List::stream)
                        .allMatch(lump -> lump.cavities().isEmpty());
        return lumps.stream()
                .map(ofOne -> ofOne.stream()
                        .map(lump -> faceSets ? meshes.faceSet(lump.outer()) : meshes.brep(lump))
                        .toList())
                .toList();
    }

    /** Returns the narrowest type of representation that takes these items. */
    String typeOf(List<Entity> items) {
        Map<String, String> types = Map.of(
                "IfcSweptAreaSolid", "SweptSolid",
                "IfcManifoldSolidBrep", "Brep",
                "IfcTessellatedItem", "Tessellation",
                "IfcFaceBasedSurfaceModel", "SurfaceModel",
                "IfcCsgSolid", file.version().csgRepresentation());
        return types.entrySet().stream()
                .filter(type -> items.stream().allMatch(item -> item.is(type.getKey())))
                .map(Map.Entry::getValue)
                .findAny()
                .orElse("SolidModel");
    }

    private static Stream<Solid> united(Solid solid) {
        return solid instanceof Solid.Combined combined && combined.tree().operator() == Csg.Operator.UNION
                ? operands(combined).stream().flatMap(SolidWriter::united)
                : Stream.of(solid);
    }

    private static List<Solid> operands(Solid.Combined combined) {
        return combined.tree().operands().stream()
                .map(operand -> operand.at(combined.frame().place(operand.frame())))
                .toList();
    }

    private static boolean isSwept(Solid solid) {
        return !(solid instanceof Solid.Polyhedron || solid instanceof Solid.Combined);
    }

    private Stream<Entity> sweepOrBreps(Solid solid) {
        return isSwept(solid)
                ? Stream.of(sweep(solid))
                : Lump.of(solid.mesh()).stream().map(meshes::brep);
    }

    private Entity sweep(Solid solid) {
        if (solid instanceof Solid.Block block) {
            return extrusion(curves.rectangle(block.x(), block.y()), block.frame(), Vector.Z.times(block.z()));
        }
        if (solid instanceof Solid.Cylinder cylinder) {
            return extrusion(curves.disc(cylinder.radius()), cylinder.frame(), Vector.Z.times(cylinder.length()));
        }
        if (solid instanceof Solid.Extrusion extrusion) {
            return extrusion(curves.profile(extrusion.profile()), extrusion.frame(), extrusion.by());
        }
        return revolution((Solid.Revolution) solid);
    }

    private Entity extrusion(Entity profile, Frame frame, Vector by) {
        return file.add("IfcExtrudedAreaSolid")
                .set("SweptArea", profile)
                .set("Position", coordinates.axes(frame))
                .set("ExtrudedDirection", coordinates.direction(by.normalised()))
                .set("Depth", coordinates.length(by.length()));
    }

    /** IFC has the profile in the XY plane of the solid's position, so the axis is that position's Y. */
    private Entity revolution(Solid.Revolution solid) {
        Frame plane = solid.frame().place(new Frame(Vector.ZERO, Vector.X, Vector.Y.times(-1)));
        Entity axis = file.add("IfcAxis1Placement")
                .set("Location", coordinates.point(Vector.ZERO))
                .set("Axis", coordinates.direction(Vector.Y));
        return file.add("IfcRevolvedAreaSolid")
                .set("SweptArea", curves.profile(solid.profile()))
                .set("Position", coordinates.axes(plane))
                .set("Axis", axis)
                .set("Angle", coordinates.angle(solid.angle()));
    }

    /** A sweep or a B-rep can be an operand, but not the root of a tree. */
    private Entity tree(Solid solid) {
        Entity root = operand(solid);
        return root.is("IfcSolidModel") ? root : file.add("IfcCsgSolid").set("TreeRootExpression", root);
    }

    private Entity operand(Solid solid) {
        if (solid instanceof Solid.Block block) {
            return file.add("IfcBlock")
                    .set("Position", coordinates.axes(block.frame()))
                    .set("XLength", coordinates.length(block.x()))
                    .set("YLength", coordinates.length(block.y()))
                    .set("ZLength", coordinates.length(block.z()));
        }
        if (solid instanceof Solid.Cylinder cylinder) {
            return file.add("IfcRightCircularCylinder")
                    .set("Position", coordinates.axes(cylinder.frame()))
                    .set("Height", coordinates.length(cylinder.length()))
                    .set("Radius", coordinates.length(cylinder.radius()));
        }
        if (solid instanceof Solid.Combined combined) {
            return operation(combined.tree().operator(), operands(combined));
        }
        return sweepOrBreps(solid)
                .reduce((one, other) -> result(Csg.Operator.UNION, one, other))
                .orElseThrow();
    }

    private Entity operation(Csg.Operator operator, List<Solid> operands) {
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
