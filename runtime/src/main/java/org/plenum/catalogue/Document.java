package org.plenum.catalogue;

import java.util.Optional;
import org.plenum.dictionary.Translated;

/**
 * A descriptive object (3.1): a picture, a PDF or a video that comes with the catalogue.
 *
 * @param file its name in the catalogue's folder or zip; {@link Catalogue#medium} finds it
 * @param language of its content, if it has words
 */
public record Document(Kind kind, String file, Translated name, Optional<String> language) {

    /** What a document is for. */
    public enum Kind {
        PICTURE,
        DATA_SHEET,
        MANUAL,
        DRAWING,
        CERTIFICATE,
        VIDEO,
        OTHER
    }
}
