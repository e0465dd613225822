package org.plenum.report;

import java.util.Map;
import org.plenum.accessory.BillOfMaterials;
import org.plenum.catalogue.Article;
import org.plenum.dictionary.Translated;
import org.plenum.ifc.bill.Bill;

/** The JSON form of a bill of materials. */
public final class BillJson {
    private BillJson() {}

    public static Map<String, Object> of(Bill bill) {
        return Json.object(
                "billOfMaterials", bill.lines().stream().map(BillJson::of).toList());
    }

    static Map<String, Object> of(BillOfMaterials.Line line, String language) {
        return Json.object(
                "quantity", line.quantity(),
                "number", line.article().map(Article::number),
                "gtin", line.article().flatMap(Article::gtin),
                "name", line.name().in(language),
                "manufacturer", line.manufacturer(),
                "packSize", line.packSize(),
                "packs", line.packs());
    }

    private static Map<String, Object> of(Bill.Line line) {
        Map<String, Object> json = of(line.order(), Translated.ENGLISH);
        json.putAll(Json.object("accessoryOf", line.accessoryOf(), "places", line.places()));
        return json;
    }
}
