package org.plenum.catalogue;

import java.time.LocalDate;
import java.util.Optional;
import org.plenum.dictionary.Translated;

/**
 * What identifies a catalogue and its edition (7.1).
 *
 * @param standard the standard that it follows, with that standard's version
 * @param checksum the file check data: the SHA-256 of its text in hexadecimal, whatever the encoding, the line ends
 *     and the white space around it
 */
public record Metadata(
        String id,
        String version,
        LocalDate date,
        String standard,
        Translated name,
        Manufacturer manufacturer,
        String checksum) {
    /** The maker, with its global location number. */
    public record Manufacturer(String name, Optional<String> gln, Optional<String> url) {}
}
