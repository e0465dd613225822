package org.plenum.ifc.authoring;

import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Stream;
import org.plenum.geometry.Csg;
import org.plenum.geometry.Solid;
import org.plenum.ifc.schema.Depiction;
import org.plenum.ifc.schema.IfcVersion;
import org.plenum.ifc.step.Entity;
import org.plenum.ifc.step.StepFile;

/** Chooses the kinds of item for the solids of one representation, and has them written. */
final class SolidWriter {
    private final IfcVersion version;
    private final SweepWriter sweeps;
    private final MeshWriter meshes;
    private final TreeWriter trees;

    SolidWriter(StepFile file, Coordinates coordinates, CurveWriter curves) {
        this.version = file.version();
        this.sweeps = new SweepWriter(file, coordinates, curves);
        this.meshes = new MeshWriter(file, coordinates);
        this.trees = new TreeWriter(file, coordinates, this::sweepOrBreps);
    }

    /** Returns the items of each solid. */
    List<List<Entity>> items(List<Solid> solids, Depiction.Mode mode) {
        if (solids.stream().anyMatch(Solid::isOpen)) {
            // No type of representation holds both surfaces and sweeps in every schema.
            return solids.stream()
                    .map(solid -> List.of(meshes.surface(solid.mesh())))
                    .toList();
        }
        Function<Solid, List<Entity>> writer = switch (mode) {
            case CSG ->
                solid -> solid instanceof Solid.Combined tree ? List.of(trees.write(tree)) : sweepOrBreps(solid);
            // No type of representation in the standard's list holds both sweeps and face sets.
            case SWEPT ->
                solids.stream().flatMap(SolidWriter::united).anyMatch(sweeps::canWrite)
                        ? solid -> united(solid)
                                .flatMap(part -> sweepOrBreps(part).stream())
                                .toList()
                        : this::meshed;
            case MESH -> this::meshed;
        };
        return solids.stream().map(writer).toList();
    }

    /** Returns the narrowest type of representation that takes these items. */
    String typeOf(List<Entity> items) {
        Map<String, String> types = Map.of(
                "IfcSweptAreaSolid",
                "SweptSolid",
                "IfcManifoldSolidBrep",
                "Brep",
                "IfcTessellatedItem",
                "Tessellation",
                "IfcFaceBasedSurfaceModel",
                "SurfaceModel",
                "IfcCsgSolid",
                version.csgRepresentation());
        return types.entrySet().stream()
                .filter(type -> items.stream().allMatch(item -> item.is(type.getKey())))
                .map(Map.Entry::getValue)
                .findAny()
                .orElse("SolidModel");
    }

    private static Stream<Solid> united(Solid solid) {
        return solid instanceof Solid.Combined combined && combined.tree().operator() == Csg.Operator.UNION
                ? TreeWriter.operands(combined).stream().flatMap(SolidWriter::united)
                : Stream.of(solid);
    }

    private List<Entity> sweepOrBreps(Solid solid) {
        return sweeps.canWrite(solid)
                ? List.of(sweeps.sweep(solid))
                : Lump.shells(solid).stream().map(meshes::brep).toList();
    }

    private List<Entity> meshed(Solid solid) {
        return Lump.shells(solid).stream()
                .map(version.hasFaceSets() ? meshes::faceSet : meshes::brep)
                .toList();
    }
}
