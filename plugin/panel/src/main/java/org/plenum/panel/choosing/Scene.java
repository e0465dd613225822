package org.plenum.panel.choosing;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import org.plenum.accessory.Composition;
import org.plenum.accessory.Offer;
import org.plenum.catalogue.Product;
import org.plenum.geometry.Clearance;
import org.plenum.geometry.Colour;
import org.plenum.geometry.Detail;
import org.plenum.geometry.Frame;
import org.plenum.geometry.Geometry;
import org.plenum.geometry.Mesh;
import org.plenum.geometry.Port;
import org.plenum.geometry.Vector;
import org.plenum.report.Json;

/** A product as the 3D view draws it, with those of its accessories that have a body and a position. Lengths are in metres. */
final class Scene {
    /** A hundredth of a millimetre is finer than any screen, and keeps the text short. */
    private static final double STEPS_PER_METRE = 1e5;

    private final Detail detail;
    private final Composition composition;
    private final List<Map<String, Object>> shapes = new ArrayList<>();
    private final List<Map<String, Object>> clearances = new ArrayList<>();
    private final List<Map<String, Object>> ports = new ArrayList<>();

    private Scene(Chosen chosen) {
        detail = chosen.detail();
        composition = chosen.withPossibleAccessories(released -> {}).composition();
    }

    static Map<String, Object> json(Chosen chosen) {
        Scene scene = new Scene(chosen);
        scene.add(Optional.of(chosen.product()), Frame.ORIGIN, scene.composition.offers());
        return Json.object("shapes", scene.shapes, "clearances", scene.clearances, "ports", scene.ports);
    }

    private void add(Optional<Product> product, Frame at, List<Offer> below) {
        Optional<Geometry> body = product.flatMap(one -> one.geometry(detail));
        body.ifPresent(geometry -> add(geometry, at));
        below.forEach(offer -> add(offer, at, body.isEmpty()));
    }

    /** A part without a position stands at the origin of its assembly. On a body, placing would have to find it a port. */
    private void add(Offer offer, Frame at, boolean ofAssembly) {
        if (!(offer instanceof Offer.Item item)) {
            offer.members().forEach(member -> add(member, at, ofAssembly));
            return;
        }
        item.goods()
                .ifPresent(goods -> (goods.positions().isEmpty() && ofAssembly
                                ? List.of(Frame.ORIGIN)
                                : goods.positions())
                        .stream()
                                .limit(composition.quantityOf(item))
                                .forEach(position -> add(goods.product(), at.place(position), item.members())));
    }

    private void add(Geometry geometry, Frame at) {
        Map<Optional<Colour>, List<Mesh>> byColour = geometry.shapes().stream()
                .collect(Collectors.groupingBy(
                        Geometry.Shape::colour,
                        LinkedHashMap::new,
                        Collectors.mapping(shape -> shape.solid().mesh().in(at), Collectors.toList())));
        byColour.forEach((colour, meshes) ->
                shapes.add(surface(meshes, "colour", colour.map(own -> List.of(own.red(), own.green(), own.blue())))));
        for (Clearance space : geometry.clearances()) {
            clearances.add(surface(List.of(space.solid().mesh().in(at)), "kind", Wording.of(space.kind())));
        }
        for (Port port : geometry.ports()) {
            Frame frame = at.place(port.frame());
            ports.add(Json.object(
                    "name", port.name(),
                    "function", port.function(),
                    "flow", Wording.of(port.flow()),
                    "form", port.form(),
                    "size", port.size().stream().boxed().findFirst(),
                    "height", port.height().stream().boxed().findFirst(),
                    "at", parts(frame.origin()),
                    "direction", parts(frame.zAxis())));
        }
    }

    private static Map<String, Object> surface(List<Mesh> meshes, String key, Object value) {
        List<Double> points = new ArrayList<>();
        List<Integer> triangles = new ArrayList<>();
        for (Mesh mesh : meshes) {
            int first = points.size() / 3;
            mesh.points().forEach(point -> points.addAll(parts(point)));
            mesh.triangles()
                    .forEach(each -> triangles.addAll(List.of(first + each.a(), first + each.b(), first + each.c())));
        }
        return Json.object(key, value, "points", points, "triangles", triangles);
    }

    private static List<Double> parts(Vector vector) {
        return DoubleStream.of(vector.x(), vector.y(), vector.z())
                .mapToObj(part -> Math.rint(part * STEPS_PER_METRE) / STEPS_PER_METRE)
                .toList();
    }
}
