package org.plenum.report;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.plenum.dictionary.Translated;
import org.plenum.geometry.Frame;
import org.plenum.geometry.Vector;
import org.plenum.ifc.building.Place;
import org.plenum.ifc.placement.PlacedAccessory;
import org.plenum.ifc.placement.PlacedProduct;
import org.plenum.ifc.placement.ProductType;
import org.plenum.ifc.state.Status;

/** The JSON form of products in a model. What they share with a catalogue's has the keys of {@link ProductJson}. */
public final class PlacedJson {
    private PlacedJson() {}

    public static Map<String, Object> of(List<PlacedProduct> products) {
        return Json.object("products", products.stream().map(PlacedJson::of).toList());
    }

    public static Map<String, Object> of(PlacedProduct placed) {
        ProductType type = placed.type();
        ProductType.Origin origin = type.origin();
        return Json.object(
                "globalId",
                placed.globalId(),
                "name",
                placed.name(),
                "product",
                type.name(),
                "space",
                placed.space().map(Place::name),
                "spaceGlobalId",
                placed.space().map(Place::globalId),
                "storey",
                placed.storey().map(Place::name),
                "system",
                placed.system(),
                "origin",
                origin(placed.position()),
                "rotation",
                placed.rotation(),
                "manufacturer",
                origin.manufacturer(),
                "catalogue",
                of(origin),
                "series",
                origin.series(),
                "class",
                origin.productClass(),
                "selection",
                type.selection(),
                "articles",
                type.articles().stream()
                        .map(article -> ProductJson.of(article, Translated.ENGLISH))
                        .toList(),
                "static",
                type.staticValues(),
                "state",
                placed.performance().state(),
                "dynamic",
                placed.performance().values(),
                "requirements",
                placed.requirements(),
                "key",
                placed.key(),
                "accessories",
                placed.accessories().stream().map(PlacedJson::of).toList());
    }

    /** Returns the products with where their states come from, and whether they are up to date. */
    public static Map<String, Object> of(List<PlacedProduct> products, Map<String, Status> statuses) {
        return Json.object(
                "products",
                products.stream()
                        .map(placed -> {
                            Status status = statuses.getOrDefault(placed.globalId(), Status.NONE);
                            Map<String, Object> sources = new LinkedHashMap<>();
                            status.sources()
                                    .forEach((name, source) -> sources.put(
                                            name,
                                            Json.object(
                                                    "level",
                                                    source.level().toString(),
                                                    "name",
                                                    source.holder(),
                                                    "globalId",
                                                    source.globalId(),
                                                    "property",
                                                    source.property())));
                            Map<String, Object> json = of(placed);
                            json.putAll(Json.object(
                                    "sources", sources, "outOfDate", status.changed(), "stale", status.stale()));
                            return json;
                        })
                        .toList());
    }

    static Map<String, Object> of(ProductType.Origin origin) {
        return Json.object("id", origin.catalogue(), "version", origin.version(), "checksum", origin.checksum());
    }

    private static Map<String, Object> of(PlacedAccessory piece) {
        return Json.object(
                "globalId", piece.globalId(),
                "name", piece.name(),
                "path", piece.path(),
                "description", piece.description(),
                "manufacturer", piece.manufacturer(),
                "articles",
                        piece.articles().stream()
                                .map(article -> ProductJson.of(article, Translated.ENGLISH))
                                .toList(),
                "quantity", piece.quantity(),
                "packSize", piece.packSize(),
                "selection", piece.product().map(ProductType::selection),
                "origin", origin(piece.position()));
    }

    public static List<Double> origin(Frame position) {
        Vector point = position.origin();
        return Stream.of(point.x(), point.y(), point.z())
                .map(PlacedJson::rounded)
                .toList();
    }

    /** Drops the noise that the model's units and placements leave. */
    private static double rounded(double value) {
        return Math.rint(value * 1e6) / 1e6 + 0.0;
    }
}
