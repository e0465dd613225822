package org.plenum.ifc.series;

import java.nio.charset.StandardCharsets;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.HexFormat;
import java.util.Map;
import java.util.Optional;
import java.util.StringJoiner;
import java.util.TreeMap;

/**
 * What a stored excerpt is found by. Each product's type has all of it, so nothing needs to point to the excerpt.
 *
 * @param checksum the catalogue's
 * @param product the selection, if the excerpt has only that product
 */
public record SeriesKey(String catalogue, String checksum, String series, Optional<Map<String, String>> product) {
    static final String PREFIX = "Plenum_Series_";
    private static final int DIGITS = 16;

    /** Returns the key of the whole series. */
    public SeriesKey whole() {
        return new SeriesKey(catalogue, checksum, series, Optional.empty());
    }

    /** Part of the stored form: see docs/stored-series.md. */
    String setName() {
        StringJoiner lines = new StringJoiner("\n").add(catalogue).add(checksum).add(series);
        product.ifPresent(selection -> {
            lines.add("fixed");
            new TreeMap<>(selection).forEach((property, value) -> lines.add(property + "=" + value));
        });
        return PREFIX
                + sha256(lines.toString().getBytes(StandardCharsets.UTF_8)).substring(0, DIGITS);
    }

    static String sha256(byte[] bytes) {
        try {
            return HexFormat.of().formatHex(MessageDigest.getInstance("SHA-256").digest(bytes));
        } catch (NoSuchAlgorithmException e) {
            throw new IllegalStateException(e);
        }
    }
}
