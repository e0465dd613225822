package org.plenum.gltf;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.plenum.catalogue.Product;
import org.plenum.geometry.Colour;
import org.plenum.geometry.Detail;
import org.plenum.geometry.Frame;
import org.plenum.geometry.Geometry;
import org.plenum.geometry.Port;
import org.plenum.geometry.Vector;
import org.plenum.problem.InputException;
import org.plenum.problem.Location;

/**
 * One product as a {@code .glb} file. As glTF asks, lengths are in metres, Y is up and the front faces +Z.
 *
 * <pre>{@code
 * Files.write(Path.of("radiator.glb"), Gltf.of(radiator, Detail.FINE, "en"));
 * }</pre>
 */
public final class Gltf {
    private static final Colour UNPAINTED = new Colour(0.75, 0.75, 0.75);
    /** The product's X, Y and Z are glTF's -X, Z and Y. */
    private static final Frame UPRIGHT = new Frame(Vector.ZERO, Vector.X.times(-1), Vector.Y);

    private final Glb file = new Glb();
    private final Map<Colour, Integer> materials = new HashMap<>();

    private Gltf() {}

    /**
     * Returns the file's bytes. The product's node, named in that language, holds one for each component and each port.
     *
     * @throws InputException if the catalogue gives the product no geometry
     */
    public static byte[] of(Product product, Detail detail, String language) {
        Geometry geometry = product.geometry(detail)
                .orElseThrow(() -> new InputException(
                        Location.of(product.catalogue().source().toString()),
                        "there is no geometry for " + product.name(language) + ", so it cannot be written as glTF."));
        return new Gltf().write(product.name(language), geometry);
    }

    private byte[] write(String name, Geometry geometry) {
        Map<String, Map<Colour, Shading>> components = new LinkedHashMap<>();
        for (Geometry.Shape shape : geometry.shapes()) {
            components
                    .computeIfAbsent(shape.component().orElse("Body"), same -> new LinkedHashMap<>())
                    .computeIfAbsent(shape.colour().orElse(UNPAINTED), same -> new Shading())
                    .add(shape.solid().mesh().in(UPRIGHT));
        }
        List<Integer> children = new ArrayList<>();
        components.forEach((component, surfaces) -> children.add(component(component, surfaces)));
        geometry.ports().forEach(port -> children.add(port(port)));
        int root = file.add("nodes", Map.of("name", name, "children", children));
        file.add("scenes", Map.of("nodes", List.of(root)));
        return file.bytes();
    }

    private int component(String name, Map<Colour, Shading> surfaces) {
        List<Map<String, ?>> primitives = new ArrayList<>();
        surfaces.forEach((colour, surface) -> primitives.add(Map.of(
                "attributes",
                        Map.of("POSITION", file.vectors(surface.points()), "NORMAL", file.vectors(surface.normals())),
                "indices", file.indices(surface.indices()),
                "material", materials.computeIfAbsent(colour, this::material))));
        return file.add(
                "nodes",
                Map.of("name", name, "mesh", file.add("meshes", Map.of("name", name, "primitives", primitives))));
    }

    private int port(Port port) {
        Frame frame = UPRIGHT.place(port.frame());
        return file.add(
                "nodes",
                Map.of(
                        "name", port.name(),
                        "translation", Glb.parts(frame.origin()),
                        "extras", Map.of("port", port.function(), "direction", Glb.parts(frame.zAxis()))));
    }

    private int material(Colour colour) {
        List<Double> base = List.of(linear(colour.red()), linear(colour.green()), linear(colour.blue()), 1.0);
        return file.add(
                "materials",
                Map.of(
                        "pbrMetallicRoughness",
                        Map.of("baseColorFactor", base, "metallicFactor", 0, "roughnessFactor", 0.6)));
    }

    /** A catalogue's colours are sRGB, and glTF's factors are linear. */
    private static double linear(double part) {
        return part <= 0.04045 ? part / 12.92 : Math.min(1, Math.pow((part + 0.055) / 1.055, 2.4));
    }
}
