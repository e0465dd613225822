package org.plenum.catalogue;

import java.util.Optional;

/**
 * Cuts from a catalogue what some of its products need, so that they can be calculated without it (10). An excerpt is a
 * zip that {@code Catalogues.readExcerpt} reads. It has no pictures or documents.
 */
public interface Excerpts {
    /** Tells whether the catalogue has the whole series. One that is itself an excerpt may have a single product of it. */
    boolean hasWhole(Series series);

    /** Returns the excerpt of a product's whole series, unless that would be too large to be read back. */
    Optional<byte[]> withVariants(Product product);

    /** Returns the excerpt of one product, unless even that would be too large. */
    Optional<byte[]> alone(Product product);
}
