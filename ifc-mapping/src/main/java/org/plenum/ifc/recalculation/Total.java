package org.plenum.ifc.recalculation;

import java.util.Set;
import org.plenum.units.Quantity;

/**
 * A power or a flow, added up.
 *
 * @param productClass the class that defines the property, so that a boiler's output is not added to its radiators'
 * @param isNew whether none of the products had a value before, so that {@code before} is zero
 * @param stale how many of the products count with their old values
 * @param classes the products' own classes
 */
public record Total(
        String productClass,
        String property,
        Quantity before,
        Quantity after,
        boolean isNew,
        int stale,
        Set<String> classes) {
    public Total {
        classes = Set.copyOf(classes);
    }

    /** Makes one of products of that very class, which all had a value and are not stale. */
    public Total(String productClass, String property, Quantity before, Quantity after) {
        this(productClass, property, before, after, false, 0, Set.of(productClass));
    }
}
