package org.plenum.geometry;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.locationtech.jts.geom.Polygon;
import org.locationtech.jts.geom.util.GeometryFixer;
import org.locationtech.jts.geom.util.PolygonExtracter;
import org.plenum.problem.InputException;

/** Builds a mesh from flat faces as other programs write them: concave, with holes, and not always closed. */
public final class Facets {
    /** Files round their coordinates, so a corner that two faces share may differ by this much. */
    private static final double WELDED = 1e-7;

    private final Points points = new Points(WELDED);
    private final List<Mesh.Triangle> triangles = new ArrayList<>();

    /** Adds a face: its outer ring, anticlockwise as seen from outside, then its holes. One without area adds nothing. */
    public void add(List<List<Vector>> rings) {
        List<Vector> outer = rings.get(0);
        if (rings.size() == 1 && outer.size() == 3) {
            triangle(outer);
            return;
        }
        Vector normal = Vector.ZERO;
        for (int i = 2; i < outer.size(); i++) {
            normal = normal.plus(
                    outer.get(i - 1).minus(outer.get(0)).cross(outer.get(i).minus(outer.get(0))));
        }
        if (normal.length() < WELDED * WELDED) {
            return;
        }
        Frame plane = Frame.along(outer.get(0), normal);
        Map<Vector, Vector> lifted = new HashMap<>();
        List<List<Vector>> flat = new ArrayList<>();
        for (List<Vector> ring : rings) {
            List<Vector> projected = new ArrayList<>();
            for (Vector corner : ring) {
                Vector local = plane.local(corner);
                projected.add(new Vector(local.x(), local.y(), 0));
                lifted.put(projected.get(projected.size() - 1), corner);
            }
            if (projected.size() >= 3) {
                flat.add(projected);
            }
        }
        cover(flat)
                .forEach(corners -> triangle(corners.stream()
                        .map(corner -> lifted.getOrDefault(corner, plane.pointAt(corner)))
                        .toList()));
    }

    /** Returns the mesh, unless no face had an area. Faces that point inwards are turned, if it is closed then. */
    public Optional<Mesh> mesh() {
        if (triangles.isEmpty()) {
            return Optional.empty();
        }
        return Optional.of(Manifold.of(points.all(), triangles)
                .map(Facets::outwards)
                .or(() -> Manifold.of(points.all(), Winding.unified(triangles))
                        .flatMap(closed ->
                                closed.shells().stream().map(Facets::outwards).reduce(Mesh::with)))
                .orElseGet(() -> new Mesh(points.all(), triangles)));
    }

    private static Mesh outwards(Mesh closed) {
        return closed.volume() < 0 ? closed.reversed() : closed;
    }

    /** A ring may touch itself, where a hole is joined to the outline by a seam. */
    private static List<List<Vector>> cover(List<List<Vector>> rings) {
        Polygon polygon = Planar.polygon(rings);
        List<?> parts = polygon.isValid() ? List.of(polygon) : PolygonExtracter.getPolygons(GeometryFixer.fix(polygon));
        try {
            return parts.stream()
                    .map(Polygon.class::cast)
                    .filter(part -> !part.isEmpty())
                    .flatMap(part -> Planar.triangles(Planar.rings(part)).stream())
                    .toList();
        } catch (IllegalStateException e) {
            throw new InputException("a face cannot be divided into triangles.");
        }
    }

    private void triangle(List<Vector> corners) {
        int[] numbers = corners.stream().mapToInt(points::number).toArray();
        if (numbers[0] != numbers[1] && numbers[1] != numbers[2] && numbers[2] != numbers[0]) {
            triangles.add(new Mesh.Triangle(numbers[0], numbers[1], numbers[2]));
        }
    }
}
