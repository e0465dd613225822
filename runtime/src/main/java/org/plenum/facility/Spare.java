package org.plenum.facility;

import org.plenum.dictionary.Translated;

/**
 * A spare part.
 *
 * @param number the article number by which the supplier knows it
 */
public record Spare(Kind kind, Translated name, Translated description, String number, Contact supplier) {

    /** What one gets. */
    public enum Kind {
        PART,
        SET,
        LUBRICANT
    }
}
