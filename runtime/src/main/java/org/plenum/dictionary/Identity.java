package org.plenum.dictionary;

import java.time.LocalDate;
import java.util.Optional;

/**
 * What tells a class or a property from all others. A new version changes how it is used; a new revision does not.
 *
 * @param dictionary the identifier of the dictionary or catalogue that defines it
 * @param guid as in bSDD; where the dictionary gives none, it is derived from the dictionary's and the code's names
 */
public record Identity(
        String dictionary,
        String supplier,
        int version,
        int revision,
        String guid,
        Optional<Irdi> irdi,
        LocalDate definedOn,
        LocalDate versionOn,
        LocalDate revisionOn) {}
