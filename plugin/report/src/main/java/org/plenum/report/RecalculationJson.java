package org.plenum.report;

import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import org.plenum.function.Performance;
import org.plenum.ifc.building.Place;
import org.plenum.ifc.placement.PlacedProduct;
import org.plenum.ifc.placement.ProductType;
import org.plenum.ifc.recalculation.Recalculated;
import org.plenum.ifc.recalculation.Recalculation;
import org.plenum.ifc.recalculation.SystemTotals;

/** A recalculation, for programs. */
public final class RecalculationJson {
    private RecalculationJson() {}

    /** A product has the keys that {@code list} gives it, as far as they can change, and its old values under {@code before}. */
    public static Map<String, Object> of(Recalculation done) {
        return Json.object(
                "changed", done.changedModel(),
                "products", done.products().stream().map(RecalculationJson::of).toList(),
                "systems", done.systems().stream().map(RecalculationJson::of).toList());
    }

    /** Returns several, by the names of their cases. */
    public static Map<String, Object> of(Map<String, Recalculation> cases) {
        return Json.object(
                "cases",
                cases.entrySet().stream()
                        .map(one -> {
                            Map<String, Object> json = Json.object("name", one.getKey());
                            json.putAll(of(one.getValue()));
                            return json;
                        })
                        .toList());
    }

    private static Map<String, Object> of(Recalculated product) {
        PlacedProduct before = product.before();
        Map<String, Object> json = Json.object(
                "globalId", before.globalId(),
                "name", before.name(),
                "space", before.space().map(Place::name),
                "system", before.system(),
                "outcome", product.outcome().name().toLowerCase(Locale.ROOT));
        json.putAll(of(product.type(), product.performance()));
        json.put("before", of(before.type(), before.performance()));
        json.put("requirements", before.requirements());
        json.put(
                "shortfalls",
                product.shortfalls().stream()
                        .map(missed -> Json.object("requirement", missed.requirement(), "value", missed.value()))
                        .toList());
        json.put("remark", product.remark());
        return json;
    }

    private static Map<String, Object> of(ProductType type, Performance performance) {
        return Json.object(
                "product", type.name(),
                "catalogue", PlacedJson.of(type.origin()),
                "selection", type.selection(),
                "state", performance.state(),
                "dynamic", performance.values());
    }

    private static Map<String, Object> of(SystemTotals system) {
        return Json.object(
                "name",
                        Optional.of(system.name())
                                .filter(unused -> !system.globalId().isEmpty()),
                "globalId", Optional.of(system.globalId()).filter(id -> !id.isEmpty()),
                "state", system.state(),
                "products", system.products(),
                "totals",
                        system.totals().stream()
                                .map(total -> Json.object(
                                        "class",
                                        total.productClass(),
                                        "property",
                                        total.property(),
                                        "before",
                                        total.before(),
                                        "after",
                                        total.after(),
                                        "stale",
                                        total.stale()))
                                .toList());
    }
}
