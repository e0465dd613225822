package org.plenum.vdi;

import java.util.ArrayList;
import java.util.List;
import org.plenum.catalogue.Gs1Key;
import org.plenum.problem.InputException;
import org.plenum.xml.Element;

/** Translates the numbers by which products and accessories are ordered. */
record Articles(Warnings warnings) {
    /** Returns the articles of a product, from its records 810. */
    List<Element> of(VdiRecord product) {
        List<Element> articles = new ArrayList<>();
        for (VdiRecord record : product.children("810")) {
            if (record.words(3).isEmpty()) {
                warnings.add("value", record, "this article has no number, and is left out.");
            } else {
                articles.add(article(record, 3, 6)
                        .addAll(record.name(record.words(10).isEmpty() ? 8 : 10)));
            }
        }
        return articles;
    }

    /** Returns the article whose number, perhaps followed by a second, and GTIN stand in those fields. */
    Element article(VdiRecord record, int number, int gtin) {
        Element article = record.element("article").set("number", record.literal(number));
        String second = record.literal(number + 1);
        if (!second.isEmpty() && !second.equals(record.literal(number))) {
            article.add(record.element("otherNumber").set("scheme", "DATANORM").set("number", second));
        }
        try {
            if (!record.field(gtin).isEmpty()) {
                Gs1Key.GTIN.check(record.field(gtin));
                article.set("gtin", record.field(gtin));
            }
        } catch (InputException e) {
            warnings.add("gtin", record, "the article " + record.field(number) + " has no GTIN, as " + e.problem());
        }
        return article;
    }
}
