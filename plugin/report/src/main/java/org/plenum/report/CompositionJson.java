package org.plenum.report;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.plenum.accessory.Composition;
import org.plenum.accessory.Offer;
import org.plenum.geometry.Frame;

/** The JSON form of a product's accessory tree and its bill of materials, which is null while something is lacking. */
public record CompositionJson(Composition composition, String language) {
    public Map<String, Object> json() {
        return Json.object(
                "product", ProductJson.of(composition.product(), Map.of(), language),
                "accessories", of(composition.offers()),
                "lacking", composition.lacking(),
                "billOfMaterials",
                        Optional.of(composition)
                                .filter(complete -> complete.lacking().isEmpty())
                                .map(complete -> complete.billOfMaterials().lines().stream()
                                        .map(line -> BillJson.of(line, language))
                                        .toList()));
    }

    private List<Map<String, Object>> of(List<Offer> offers) {
        return offers.stream().map(this::of).toList();
    }

    private Map<String, Object> of(Offer offer) {
        Map<String, Object> json = Json.object(
                "kind", offer instanceof Offer.Group ? "group" : "accessory",
                "path", offer.path(),
                "name", offer.name().in(language),
                "obstacle", offer.obstacle());
        if (offer instanceof Offer.Group group) {
            json.putAll(Json.object("least", group.least(), "most", group.most()));
        } else if (offer instanceof Offer.Item item) {
            json.put("multiplier", item.multiplier().stream().boxed().findFirst());
            json.put("taken", composition.quantityOf(item));
            item.goods().ifPresent(goods -> json.putAll(of(goods)));
        }
        json.put("members", of(offer.members()));
        return json;
    }

    private Map<String, Object> of(Offer.Goods goods) {
        return Json.object(
                "description", goods.description().in(language),
                "manufacturer", goods.manufacturer(),
                "articles",
                        goods.articles().stream()
                                .map(article -> ProductJson.of(article, language))
                                .toList(),
                "packSize", goods.packSize(),
                "positions",
                        goods.positions().stream()
                                .map(Frame::origin)
                                .map(at -> List.of(at.x(), at.y(), at.z()))
                                .toList(),
                "documents", ProductJson.of(goods.documents(), language));
    }
}
