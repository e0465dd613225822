package org.plenum.gltf;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.plenum.geometry.Mesh;
import org.plenum.geometry.Vector;

/** Collects triangles with a normal at each corner, so that round faces look round and edges stay sharp. */
final class Shading {
    /** The cosine of the largest angle between triangles that stand for one curved face. */
    private static final double SMOOTH = Math.cos(Math.toRadians(20));

    private final Map<Vertex, Integer> vertices = new LinkedHashMap<>();
    private final List<Integer> indices = new ArrayList<>();

    private record Vertex(Vector point, Vector normal) {}

    /** A triangle's normal, and its angle at one of its corners. */
    private record Sector(Vector normal, double angle) {}

    void add(Mesh mesh) {
        List<Mesh.Triangle> triangles = mesh.triangles().stream()
                .filter(triangle -> mesh.normal(triangle).length() > 0)
                .toList();
        List<List<Sector>> around = Stream.<List<Sector>>generate(ArrayList::new)
                .limit(mesh.points().size())
                .toList();
        for (Mesh.Triangle triangle : triangles) {
            for (int corner = 0; corner < 3; corner++) {
                around.get(triangle.corner(corner)).add(sector(mesh, triangle, corner));
            }
        }
        for (Mesh.Triangle triangle : triangles) {
            Vector own = mesh.normal(triangle).normalised();
            for (int corner = 0; corner < 3; corner++) {
                Vector normal = around.get(triangle.corner(corner)).stream()
                        .filter(sector -> sector.normal().dot(own) > SMOOTH)
                        .map(sector -> sector.normal().times(sector.angle()))
                        .reduce(Vector.ZERO, Vector::plus);
                Vertex vertex = new Vertex(mesh.points().get(triangle.corner(corner)), normal.normalised());
                indices.add(vertices.computeIfAbsent(vertex, same -> vertices.size()));
            }
        }
    }

    List<Vector> points() {
        return vertices.keySet().stream().map(Vertex::point).toList();
    }

    List<Vector> normals() {
        return vertices.keySet().stream().map(Vertex::normal).toList();
    }

    List<Integer> indices() {
        return indices;
    }

    private static Sector sector(Mesh mesh, Mesh.Triangle triangle, int corner) {
        Vector at = mesh.points().get(triangle.corner(corner));
        Vector one = mesh.points().get(triangle.corner(corner + 1)).minus(at);
        Vector other = mesh.points().get(triangle.corner(corner + 2)).minus(at);
        Vector normal = mesh.normal(triangle);
        return new Sector(normal.normalised(), Math.atan2(normal.length(), one.dot(other)));
    }
}
