package org.plenum.ifc.state;

import java.util.Map;
import java.util.Optional;
import org.plenum.text.Names;

/**
 * How a product's calculated values stand to the model as it now is.
 *
 * @param sources where each value of its state comes from
 * @param changed the values that the model now gives in place of those it was calculated with
 * @param stale why its last recalculation failed, if it did
 */
public record Status(Map<String, StateSource> sources, Map<String, String> changed, Optional<String> stale) {
    /** Nothing is known to be amiss. */
    public static final Status NONE = new Status(Map.of(), Map.of(), Optional.empty());

    public Status {
        sources = Names.inOrder(sources);
        changed = Names.inOrder(changed);
    }
}
