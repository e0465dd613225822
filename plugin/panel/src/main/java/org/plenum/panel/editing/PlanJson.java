package org.plenum.panel.editing;

import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import org.plenum.geometry.Bounds;
import org.plenum.geometry.Mounting;
import org.plenum.geometry.Vector;
import org.plenum.ifc.Model;
import org.plenum.ifc.building.Place;
import org.plenum.ifc.building.Storey;
import org.plenum.ifc.check.ModelFinding;
import org.plenum.ifc.placement.PlacedProduct;
import org.plenum.ifc.plan.Figure;
import org.plenum.ifc.plan.Footprint;
import org.plenum.ifc.plan.StoreyPlan;
import org.plenum.report.Json;

/** The JSON form of storeys, their plans and the products on them. */
final class PlanJson {
    private PlanJson() {}

    /** Returns the storeys from the lowest up. */
    static List<Map<String, Object>> storeys(Model model) {
        return model.storeys().stream()
                .sorted(Comparator.comparingDouble(storey -> model.draw(storey).elevation()))
                .map(storey -> Json.object(
                        "id",
                        storey.globalId(),
                        "name",
                        storey,
                        "rooms",
                        model.draw(storey).spaces().size()))
                .toList();
    }

    static Map<String, Object> plan(Model model, Storey storey) {
        StoreyPlan plan = model.draw(storey).plan();
        return Json.object(
                "storey", storey.globalId(),
                "rooms", plan.rooms().stream().map(PlanJson::room).toList(),
                "parts",
                        plan.parts().stream()
                                .map(part -> Json.object("kind", lower(part.kind()), "rings", rings(part.figure())))
                                .toList());
    }

    static Map<String, Object> products(Model model, Storey storey) {
        return Json.object(
                "storey", storey.globalId(),
                "products",
                        model.draw(storey).products().stream()
                                .map(PlanJson::product)
                                .toList(),
                "findings",
                        model.check().on(storey).run().findings().stream()
                                .map(PlanJson::finding)
                                .toList());
    }

    private static Map<String, Object> room(StoreyPlan.Room room) {
        return Json.object(
                "id", room.space().globalId(),
                "name", room.space(),
                "number", room.space().name(),
                "longName", room.space().longName(),
                "floor",
                        room.floor()
                                .map(floor -> Json.object(
                                        "rings", rings(floor.figure()),
                                        "area", rounded(floor.area()),
                                        "middle", point(floor.middle()),
                                        "width", rounded(floor.width()),
                                        "depth", rounded(floor.depth()))));
    }

    private static Map<String, Object> product(Footprint footprint) {
        PlacedProduct product = footprint.product();
        Vector origin = product.position().origin();
        return Json.object(
                "id", product.globalId(),
                "name", product.name(),
                "product", product.type().name(),
                "room", product.space().map(Place::globalId),
                "pose",
                        Json.object(
                                "x",
                                rounded(origin.x()),
                                "y",
                                rounded(origin.y()),
                                "z",
                                rounded(footprint.height()),
                                "rotation",
                                product.rotation()),
                "body", footprint.body().map(PlanJson::box),
                "clearances", footprint.clearances().stream().map(PlanJson::box).toList(),
                "wallGap",
                        Optional.of(footprint.mounting())
                                .filter(mounting -> mounting.on() == Mounting.Surface.WALL)
                                .map(Mounting::gap));
    }

    private static Map<String, Object> finding(ModelFinding finding) {
        return Json.object(
                "severity", lower(finding.rule().severity()),
                "rule", finding.rule(),
                "message", finding.message(),
                "product", finding.product().globalId(),
                "involved", finding.globalIds());
    }

    private static List<List<List<Double>>> rings(Figure figure) {
        return figure.rings().stream()
                .map(ring -> ring.stream().map(PlanJson::point).toList())
                .toList();
    }

    private static List<Double> point(Vector point) {
        return List.of(rounded(point.x()), rounded(point.y()));
    }

    private static Map<String, Object> box(Bounds box) {
        Function<Vector, List<Double>> corner =
                point -> List.of(rounded(point.x()), rounded(point.y()), rounded(point.z()));
        return Json.object("min", corner.apply(box.min()), "max", corner.apply(box.max()));
    }

    static String lower(Enum<?> constant) {
        return constant.name().toLowerCase(Locale.ROOT).replace('_', '-');
    }

    private static double rounded(double metres) {
        return Math.rint(metres * 1e6) / 1e6 + 0.0;
    }
}
