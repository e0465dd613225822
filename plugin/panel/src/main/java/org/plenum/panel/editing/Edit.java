package org.plenum.panel.editing;

import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import org.plenum.ifc.Model;

/**
 * A change that the user asked for.
 *
 * @param product the GlobalId of the product that it concerns, or empty
 */
record Edit(String product, Action action) {
    /** Changes a model wholly or not at all. */
    interface Action {
        Done apply(Model model, String product, Consumer<String> warnings);
    }

    /** How much of what the page shows an edit has outdated. */
    enum Reach {
        NOTHING,
        LAYOUT,
        VALUES,
        ALL,
        /** The values, and what the rooms say of themselves. */
        ROOMS
    }

    /**
     * What an edit did.
     *
     * @param product the GlobalId of what it placed or changed
     */
    record Done(String summary, Optional<String> product, Reach reach) {}

    Done applyTo(Model model, Consumer<String> warnings) {
        return action.apply(model, product, warnings);
    }

    /** A product that is placed in another version of the model gets another GlobalId. */
    Edit renaming(Map<String, String> globalIds) {
        return new Edit(globalIds.getOrDefault(product, product), action);
    }
}
