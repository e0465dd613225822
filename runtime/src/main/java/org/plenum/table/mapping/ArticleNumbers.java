package org.plenum.table.mapping;

import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import org.plenum.problem.InputException;

/** Keeps one GTIN from standing for two articles of a catalogue. */
final class ArticleNumbers {
    private final Map<Long, Listed> byGtin = new HashMap<>();

    void claim(Listed row) {
        String gtin = row.values().get(Listed.GTIN);
        Listed earlier = gtin == null ? null : byGtin.putIfAbsent(Long.valueOf(gtin), row);
        if (earlier != null
                && !Objects.equals(
                        earlier.values().get(Listed.ARTICLE), row.values().get(Listed.ARTICLE))) {
            throw new InputException(
                    row.where(),
                    "the GTIN " + gtin + " is that of another article, in row "
                            + earlier.where().line() + ".");
        }
    }
}
