package org.plenum.xml;

import java.util.Optional;
import java.util.Set;
import org.plenum.catalogue.Catalogue;
import org.plenum.catalogue.Excerpts;
import org.plenum.catalogue.Product;
import org.plenum.catalogue.Series;
import org.plenum.files.StoredFile;
import org.plenum.problem.InputException;

/**
 * The excerpts of a catalogue that was read from Plenum's XML, or translated to it.
 *
 * @param fixed the series of which the file has only one product
 */
record XmlExcerpts(Wording wording, StoredFile source, References references, Set<String> fixed) implements Excerpts {
    @Override
    public boolean hasWhole(Series series) {
        return !fixed.contains(series.id());
    }

    @Override
    public Optional<byte[]> withVariants(Product product) {
        return Excerpt.withVariants(product);
    }

    @Override
    public Optional<byte[]> alone(Product product) {
        return Excerpt.alone(product);
    }

    /** Returns the catalogue that a {@code product} element of this one names, unless that cannot be had. */
    Optional<Catalogue> neighbour(Element reference) {
        try {
            return Optional.of(references
                    .to(source, reference.word("file"), reference.word("catalogue"))
                    .get());
        } catch (InputException e) {
            return Optional.empty();
        }
    }
}
