package org.plenum.report;

import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.plenum.catalogue.Article;
import org.plenum.catalogue.Document;
import org.plenum.catalogue.Metadata;
import org.plenum.catalogue.Product;
import org.plenum.dictionary.Translated;

/** The JSON form of a product. Its keys are the properties' identifiers in every language. */
public final class ProductJson {
    private ProductJson() {}

    public static Map<String, Object> of(Product product, Map<String, ?> dynamic, String language) {
        Metadata catalogue = product.catalogue().metadata();
        return Json.object(
                "name",
                product.name(language),
                "description",
                product.description(language),
                "deliveryTerms",
                product.deliveryTerms(language),
                "manufacturer",
                catalogue.manufacturer().name(),
                "catalogue",
                Json.object("id", catalogue.id(), "version", catalogue.version(), "checksum", catalogue.checksum()),
                "series",
                product.series().id(),
                "class",
                product.productClass().id(),
                "selection",
                product.selection(),
                "articles",
                product.articles().stream()
                        .map(article -> of(article, language))
                        .toList(),
                "documents",
                of(product.documents(), language),
                "facility",
                FacilityJson.of(product.facility(), language),
                "static",
                product.staticValues(),
                "dynamic",
                dynamic);
    }

    public static Map<String, Object> of(Article article, String language) {
        Map<String, Object> json = Json.object("number", article.number(), "gtin", article.gtin());
        if (!article.name().equals(Translated.NONE)) {
            json.put("name", article.name().in(language));
        }
        if (!article.otherNumbers().isEmpty()) {
            json.put("otherNumbers", article.otherNumbers());
        }
        return json;
    }

    public static List<Map<String, Object>> of(List<Document> documents, String language) {
        return documents.stream()
                .map(document -> Json.object(
                        "kind",
                        kind(document),
                        "file",
                        document.file(),
                        "name",
                        document.name().in(language),
                        "language",
                        document.language()))
                .toList();
    }

    /** Returns the kind as a catalogue spells it. */
    public static String kind(Document document) {
        return document.kind().name().toLowerCase(Locale.ROOT).replace('_', '-');
    }
}
