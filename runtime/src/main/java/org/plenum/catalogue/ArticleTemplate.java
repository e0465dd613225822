package org.plenum.catalogue;

import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import org.plenum.dictionary.Translated;
import org.plenum.formula.TextTemplate;
import org.plenum.problem.Location;
import org.plenum.script.ProductValues;
import org.plenum.text.Names;

/** An {@link Article} whose numbers may be computed from a product's values. */
public record ArticleTemplate(
        TextTemplate number,
        Optional<TextTemplate> gtin,
        Translated name,
        Map<String, TextTemplate> otherNumbers,
        Location where) {
    public ArticleTemplate {
        otherNumbers = Names.inOrder(otherNumbers);
    }

    public Article evaluate(ProductValues values) {
        Map<String, String> others = new LinkedHashMap<>();
        otherNumbers.forEach((scheme, text) -> others.put(scheme, text.render(values)));
        return new Article(
                number.render(values),
                gtin.map(text -> text.render(values)).filter(text -> !text.isEmpty()),
                name,
                others);
    }
}
