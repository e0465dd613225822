package org.plenum.catalogue;

import java.nio.file.Path;
import java.util.List;
import org.plenum.dictionary.Dictionary;

/**
 * One manufacturer's catalogue in one edition.
 *
 * @param dictionary the classes that it defines or imports
 * @param source the file from which it was read
 */
public record Catalogue(Metadata metadata, Dictionary dictionary, List<Series> series, Path source) {
    public Catalogue {
        series = List.copyOf(series);
    }

    /** Starts a selection among all its products. */
    public Selection select() {
        return Selection.of(List.of(this));
    }

    /** Returns the product with that article number or GTIN. */
    public Product article(String numberOrGtin) {
        return select().withArticle(numberOrGtin).product();
    }

    @Override
    public String toString() {
        return metadata.id() + " " + metadata.version();
    }
}
