package org.plenum.validation;

import java.util.HashMap;
import java.util.Map;
import org.plenum.catalogue.Gs1Key;
import org.plenum.problem.InputException;

/** The GTINs met in one catalogue. Each must be well made, and stand for one article. */
final class Gtins {
    private final Map<Long, String> articles = new HashMap<>();

    /** Refuses a wrong GTIN, and one that an article with another number has. */
    void check(String gtin, String article) {
        Gs1Key.GTIN.check(gtin);
        String earlier = articles.putIfAbsent(Long.valueOf(gtin), article);
        if (earlier != null && !earlier.equals(article)) {
            throw new InputException("the GTIN " + gtin + " of " + article + " is also that of " + earlier + ".");
        }
    }
}
