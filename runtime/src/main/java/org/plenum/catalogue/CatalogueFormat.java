package org.plenum.catalogue;

import java.nio.file.Path;
import org.plenum.problem.Findings;
import org.plenum.problem.InputException;

/**
 * A kind of catalogue file that another module reads. {@code Catalogues} finds each with {@link java.util.ServiceLoader},
 * and asks it before it tries its own formats.
 */
public interface CatalogueFormat {
    /** Tells from its name or its first bytes whether a file is meant to be of this kind. */
    boolean recognises(Path file);

    /**
     * Reads a file, and adds a warning for each part of it that is left out.
     *
     * @throws InputException if it cannot serve as a catalogue at all
     */
    Catalogue read(Path file, Findings findings);
}
