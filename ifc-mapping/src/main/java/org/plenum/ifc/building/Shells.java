package org.plenum.ifc.building;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.plenum.geometry.Bounds;
import org.plenum.geometry.Facets;
import org.plenum.geometry.Mesh;
import org.plenum.geometry.Vector;
import org.plenum.ifc.step.Entity;

/** Reads B-reps, surface models and face sets as meshes, which are closed if their faces are. */
record Shells(Placements placements, ShapeReader faces) {

    static boolean isOne(Entity item) {
        return Stream.of(
                        "IfcManifoldSolidBrep",
                        "IfcFaceBasedSurfaceModel",
                        "IfcShellBasedSurfaceModel",
                        "IfcTessellatedFaceSet")
                .anyMatch(item::is);
    }

    List<Mesh> read(Entity item) {
        List<Mesh> meshes = new ArrayList<>();
        if (item.is("IfcTessellatedFaceSet")) {
            mesh(faces.faceSet(item).stream()).ifPresent(meshes::add);
        } else if (item.is("IfcManifoldSolidBrep")) {
            List<Entity> voids = item.has("Voids") ? item.all("Voids") : List.of();
            shell(item.get("Outer"))
                    .ifPresent(outer -> meshes.add(voids.stream()
                            .flatMap(cavity -> shell(cavity).stream())
                            .map(Mesh::reversed)
                            .reduce(outer, Mesh::with)));
        } else {
            item.all(item.has("FbsmFaces") ? "FbsmFaces" : "SbsmBoundary")
                    .forEach(shell -> shell(shell).ifPresent(meshes::add));
        }
        if (meshes.isEmpty()) {
            throw item.fault("has no face with an area");
        }
        return meshes;
    }

    private Optional<Mesh> shell(Entity shell) {
        return mesh(shell.all("CfsFaces").stream().map(this::face));
    }

    private static Optional<Mesh> mesh(Stream<Face> faces) {
        Facets facets = new Facets();
        faces.filter(face -> !face.rings().isEmpty()).forEach(face -> facets.add(face.rings()));
        return facets.mesh();
    }

    /** Where no bound is marked as the outer one, it is the one that reaches farthest. */
    private Face face(Entity face) {
        if (face.has("FaceSurface") && !face.get("FaceSurface").is("IfcPlane")) {
            throw face.fault("is curved, and Plenum reads only flat faces");
        }
        return new Face(face.all("Bounds").stream()
                .map(this::ring)
                .filter(ring -> !ring.isEmpty())
                .sorted(Comparator.comparingDouble(
                        ring -> -Bounds.around(ring).size().length()))
                .toList());
    }

    private List<Vector> ring(Entity bound) {
        Entity loop = bound.get("Bound");
        for (Entity edge : loop.is("IfcEdgeLoop") ? loop.all("EdgeList") : List.<Entity>of()) {
            if (edge.get("EdgeElement").has("EdgeGeometry")
                    && !isStraight(edge.get("EdgeElement").get("EdgeGeometry"))) {
                throw edge.fault("is curved, and Plenum reads only straight edges");
            }
        }
        List<Vector> ring = new ArrayList<>(faces.loop(loop));
        if (bound.text("Orientation").equals("F")) {
            Collections.reverse(ring);
        }
        return ring;
    }

    private static boolean isStraight(Entity curve) {
        Entity basis = curve.is("IfcTrimmedCurve") ? curve.get("BasisCurve") : curve;
        return basis.is("IfcLine")
                || (basis.is("IfcPolyline") && basis.all("Points").size() == 2);
    }
}
