package org.plenum.ifc.building;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.plenum.geometry.Vector;
import org.plenum.ifc.step.Entity;
import org.plenum.ifc.step.StepValue;

/** Reads the faces of one product. An item of a kind that is not known has none. */
final class ShapeReader {
    /** What tells most about a shape comes first. Old exporters leave the identifier out. */
    private static final List<String> IDENTIFIERS = List.of("body", "facetation", "", "footprint", "box");

    private static final int DEEPEST = 500;
    private static final int MOST_PARTS = 1_000_000;

    private final Placements placements;
    private final Curves curves;
    private final Primitives primitives;
    private final List<Face> faces = new ArrayList<>();
    /** Where the faces of each item begin that is not part of another solid. */
    private final List<Integer> starts = new ArrayList<>();

    private boolean cutting;
    private int items;

    ShapeReader(Placements placements, ModelUnits units) {
        this.placements = placements;
        this.curves = new Curves(placements, units);
        this.primitives = new Primitives(placements, curves, units);
    }

    List<Face> faces(Entity product, Transform position) {
        // An element counts as whole, which is quicker and errs on the safe side. A room must not.
        cutting = product.is("IfcSpace");
        IDENTIFIERS.forEach(identifier -> readFirst(product, position, identifier));
        return faces;
    }

    /** Returns the faces of each solid in the representation that has the identifier. */
    List<List<Face>> solids(Entity product, Transform position, String identifier) {
        readFirst(product, position, identifier);
        starts.add(faces.size());
        return IntStream.range(1, starts.size())
                .mapToObj(next -> faces.subList(starts.get(next - 1), starts.get(next)))
                .toList();
    }

    private void readFirst(Entity product, Transform position, String identifier) {
        for (Entity shape : product.find("Representation")
                .map(all -> all.all("Representations"))
                .orElse(List.of())) {
            if (faces.isEmpty() && shape.text("RepresentationIdentifier").equalsIgnoreCase(identifier)) {
                readItems(shape, position, 0);
            }
        }
    }

    private void readItems(Entity shape, Transform to, int depth) {
        for (Entity item : shape.all("Items")) {
            starts.add(faces.size());
            read(item, to, depth);
        }
    }

    private void read(Entity item, Transform to, int depth) {
        if (depth > DEEPEST || ++items + faces.size() > MOST_PARTS) {
            throw item.fault("is part of itself, or of a shape with more than " + MOST_PARTS + " parts");
        }
        if (item.is("IfcMappedItem")) {
            Entity map = item.get("MappingSource");
            Transform inner = to.around(placements.operator(item.get("MappingTarget")))
                    .around(placements.axes(map, "MappingOrigin"));
            readItems(map.get("MappedRepresentation"), inner, depth + 1);
            return;
        }
        int start = faces.size();
        for (Face face : ownFaces(item)) {
            if (face.points().findAny().isPresent()) {
                faces.add(face.map(to::point));
            }
        }
        parts(item).forEach(part -> read(part, to, depth + 1));
        if (cutting
                && item.is("IfcBooleanResult")
                && item.text("Operator").equals("DIFFERENCE")
                && item.get("SecondOperand").is("IfcHalfSpaceSolid")) {
            List<Face> solid = faces.subList(start, faces.size());
            List<Face> rest = new Cuts(placements, curves).apply(List.copyOf(solid), item.get("SecondOperand"), to);
            solid.clear();
            faces.addAll(rest);
        }
    }

    private static List<Entity> parts(Entity item) {
        if (item.is("IfcBooleanResult")) {
            return item.text("Operator").equals("UNION")
                    ? List.of(item.get("FirstOperand"), item.get("SecondOperand"))
                    : List.of(item.get("FirstOperand"));
        }
        return Stream.of("Outer", "CfsFaces", "FbsmFaces", "SbsmBoundary", "Elements", "TreeRootExpression")
                .filter(item::has)
                .findFirst()
                .map(item::all)
                .orElse(List.of());
    }

    private List<Face> ownFaces(Entity item) {
        if (item.is("IfcExtrudedAreaSolid")) {
            Transform position = placements.axes(item, "Position");
            Vector by = placements.direction(item, "ExtrudedDirection").orElse(Vector.Z);
            return curves.profile(item.get("SweptArea"))
                    .map(position::point)
                    .extruded(position.direction(by).times(placements.length(item, "Depth")));
        } else if (item.is("IfcFace")) {
            return List.of(new Face(item.all("Bounds").stream()
                    .sorted(Comparator.comparing(bound -> !bound.is("IfcFaceOuterBound")))
                    .map(bound -> loop(bound.get("Bound")))
                    .toList()));
        } else if (item.is("IfcTriangulatedFaceSet") || item.is("IfcPolygonalFaceSet")) {
            return faceSet(item);
        }
        return item.is("IfcCurve") ? List.of(Face.of(curves.points(item))) : primitives.faces(item);
    }

    /** A curved edge counts as the straight line between its ends. */
    List<Vector> loop(Entity loop) {
        if (!loop.is("IfcEdgeLoop")) {
            return loop.is("IfcPolyLoop")
                    ? loop.all("Polygon").stream().map(placements::point).toList()
                    : List.of();
        }
        return loop.all("EdgeList").stream()
                .map(edge ->
                        edge.get("EdgeElement").get(edge.text("Orientation").equals("F") ? "EdgeEnd" : "EdgeStart"))
                .map(vertex -> placements.point(vertex.get("VertexGeometry")))
                .toList();
    }

    List<Face> faceSet(Entity set) {
        List<Vector> listed = placements.points(set.get("Coordinates"));
        List<Vector> renumbered = ring(set, listed, set.value("PnIndex"));
        List<Vector> points = renumbered.isEmpty() ? listed : renumbered;
        if (set.is("IfcTriangulatedFaceSet")) {
            return set.value("CoordIndex").items().stream()
                    .map(triangle -> Face.of(ring(set, points, triangle)))
                    .toList();
        }
        List<Face> polygons = new ArrayList<>();
        for (Entity face : set.all("Faces")) {
            List<StepValue> holes = face.has("InnerCoordIndices")
                    ? face.value("InnerCoordIndices").items()
                    : List.of();
            polygons.add(new Face(Stream.concat(Stream.of(face.value("CoordIndex")), holes.stream())
                    .map(indexes -> ring(face, points, indexes))
                    .toList()));
        }
        return polygons;
    }

    private static List<Vector> ring(Entity owner, List<Vector> points, StepValue indexes) {
        return Arrays.stream(owner.numbers(indexes))
                .mapToObj(index -> Curves.pick(owner, points, index))
                .toList();
    }
}
