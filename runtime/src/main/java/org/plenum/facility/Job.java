package org.plenum.facility;

import java.util.Optional;
import org.plenum.dictionary.Translated;

/**
 * A maintenance job that the maker prescribes.
 *
 * @param interval empty if it is done as required
 * @param duration how long it takes for one product
 */
public record Job(
        Kind kind, Translated name, Translated description, Optional<Span> interval, Optional<Span> duration) {

    /** What a job is for. */
    public enum Kind {
        MAINTENANCE,
        INSPECTION,
        TEST,
        ADJUSTMENT,
        CALIBRATION,
        START_UP,
        SHUT_DOWN
    }
}
