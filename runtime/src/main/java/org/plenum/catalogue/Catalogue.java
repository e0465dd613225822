package org.plenum.catalogue;

import java.util.List;
import java.util.Optional;
import org.plenum.dictionary.Dictionary;
import org.plenum.files.StoredFile;
import org.plenum.selection.Combination;

/**
 * One manufacturer's catalogue in one edition.
 *
 * @param dictionary the classes that it defines or imports
 * @param source the file from which it was read
 * @param excerpts what cuts parts from it for a model to store, unless its format has no functions
 */
public record Catalogue(
        Metadata metadata, Dictionary dictionary, List<Series> series, StoredFile source, Optional<Excerpts> excerpts) {
    public Catalogue {
        series = List.copyOf(series);
    }

    public Catalogue(Metadata metadata, Dictionary dictionary, List<Series> series, StoredFile source) {
        this(metadata, dictionary, series, source, Optional.empty());
    }

    /** Starts a selection among all its products. */
    public Selection select() {
        return Selection.of(List.of(this));
    }

    /** Returns the product with that article number or GTIN. */
    public Product article(String numberOrGtin) {
        return select().withArticle(numberOrGtin).product();
    }

    /** Returns the product of one of its series that has those values. */
    public Product product(Series of, Combination values) {
        return new Product(this, of, values);
    }

    /**
     * Finds a document or a picture by the name that this catalogue gives it.
     *
     * @throws InputException if it is missing, or lies outside the catalogue's folder or zip
     */
    public StoredFile medium(String name) {
        return source.inFolder(name);
    }

    @Override
    public String toString() {
        return metadata.id() + " " + metadata.version();
    }
}
