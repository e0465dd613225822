package org.plenum.ifc.placement;

import java.util.List;
import java.util.Map;
import org.plenum.catalogue.Article;
import org.plenum.dictionary.Value;
import org.plenum.ifc.schema.Depiction;
import org.plenum.text.Names;

/** What a model keeps of a catalogue's product. All occurrences of the product share it. */
public record ProductType(
        String name,
        Origin origin,
        Map<String, String> selection,
        List<Article> articles,
        Map<String, Value> staticValues,
        Depiction depiction) {

    /**
     * Where a product comes from.
     *
     * @param checksum the catalogue's file check data
     */
    public record Origin(
            String manufacturer,
            String catalogue,
            String version,
            String checksum,
            String productClass,
            String series) {}

    public ProductType {
        selection = Names.inOrder(selection);
        articles = List.copyOf(articles);
        staticValues = Names.inOrder(staticValues);
    }
}
