package org.plenum.panel.choosing;

import java.util.List;
import java.util.Map;
import org.plenum.panel.http.Body;

/**
 * How far a user has come in choosing.
 *
 * @param kind a class or a category
 * @param selection the latest choice first; one that conflicts with those before it is released
 * @param limit how many products to list
 */
record Query(
        String kind, Map<String, String> selection, Map<String, String> state, List<String> requirements, int limit) {
    private static final int USUAL_LIMIT = 30;
    private static final int MOST_LISTED = 1000;

    static Query read(Body body) {
        return new Query(
                body.text("kind"),
                ProductChoice.filled(body.textsByName("selection")),
                ProductChoice.filled(body.textsByName("state")),
                body.texts("requirements"),
                Math.max(
                        1,
                        Math.min(
                                MOST_LISTED,
                                body.findNumber("limit").map(Double::intValue).orElse(USUAL_LIMIT))));
    }
}
