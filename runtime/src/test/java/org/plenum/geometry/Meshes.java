package org.plenum.geometry;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.plenum.Sketch;

/** Checks meshes by their definition. */
public final class Meshes {
    private Meshes() {}

    /** Checks that each edge is used exactly once each way, and returns the volume by the divergence theorem. */
    public static double closedVolume(Mesh mesh) {
        Set<List<Integer>> edges = new HashSet<>();
        double volume = 0;
        for (Mesh.Triangle triangle : mesh.triangles()) {
            edges.addAll(List.of(
                    List.of(triangle.a(), triangle.b()),
                    List.of(triangle.b(), triangle.c()),
                    List.of(triangle.c(), triangle.a())));
            Vector a = mesh.points().get(triangle.a());
            Vector b = mesh.points().get(triangle.b());
            Vector c = mesh.points().get(triangle.c());
            volume += (a.z() + b.z() + c.z())
                    / 6
                    * ((b.x() - a.x()) * (c.y() - a.y()) - (c.x() - a.x()) * (b.y() - a.y()));
        }
        assertThat(edges.size())
                .as("distinct edges")
                .isEqualTo(3 * mesh.triangles().size());
        assertThat(edges.stream()
                        .filter(edge ->
                                edge.get(0).equals(edge.get(1)) || !edges.contains(List.of(edge.get(1), edge.get(0)))))
                .as("open edges")
                .isEmpty();
        return volume;
    }

    /** Returns the geometry that a fragment gives for a product whose Size is 100. It begins on line 1. */
    static Geometry of(Path folder, String geometry, Detail detail) {
        return Sketch.read(
                        folder,
                        "<class id='Thing'><property id='Size' role='selection' unit='mm'/></class><series id='S' class='Thing'>"
                                + "<name>Thing</name><selection><choose property='Size' values='100'/></selection><geometry>"
                                + geometry + "</geometry></series>")
                .select()
                .product()
                .geometry(detail)
                .orElseThrow();
    }
}
