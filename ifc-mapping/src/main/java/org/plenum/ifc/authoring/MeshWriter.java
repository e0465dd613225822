package org.plenum.ifc.authoring;

import java.util.List;
import org.plenum.geometry.Mesh;
import org.plenum.ifc.step.Entity;
import org.plenum.ifc.step.StepFile;

/** Writes meshes. */
final class MeshWriter {
    private final StepFile file;
    private final Coordinates coordinates;

    MeshWriter(StepFile file, Coordinates coordinates) {
        this.file = file;
        this.coordinates = coordinates;
    }

    Entity faceSet(Mesh shell) {
        Entity points = file.add("IfcCartesianPointList3D")
                .set(
                        "CoordList",
                        shell.points().stream().map(coordinates::lengths).toList());
        return file.add("IfcTriangulatedFaceSet")
                .set("Coordinates", points)
                .set("Closed", shell.isClosed())
                .set(
                        "CoordIndex",
                        shell.triangles().stream()
                                .map(triangle -> List.of(triangle.a() + 1, triangle.b() + 1, triangle.c() + 1))
                                .toList());
    }

    /** Writes a mesh that need not be closed. */
    Entity surface(Mesh mesh) {
        return file.version().hasFaceSets()
                ? faceSet(mesh)
                : file.add("IfcFaceBasedSurfaceModel").set("FbsmFaces", List.of(faces("IfcConnectedFaceSet", mesh)));
    }

    Entity brep(Mesh shell) {
        return file.add("IfcFacetedBrep").set("Outer", faces("IfcClosedShell", shell));
    }

    private Entity faces(String type, Mesh shell) {
        List<Entity> points = shell.points().stream().map(coordinates::point).toList();
        List<Entity> faces = shell.triangles().stream()
                .map(triangle ->
                        face(List.of(points.get(triangle.a()), points.get(triangle.b()), points.get(triangle.c()))))
                .toList();
        return file.add(type).set("CfsFaces", faces);
    }

    private Entity face(List<Entity> corners) {
        Entity loop = file.add("IfcPolyLoop").set("Polygon", corners);
        Entity bound = file.add("IfcFaceOuterBound").set("Bound", loop).set("Orientation", true);
        return file.add("IfcFace").set("Bounds", List.of(bound));
    }
}
