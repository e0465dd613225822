package org.plenum.ifc.state;

/**
 * The property of a model from which a product takes a value.
 *
 * @param holder the name of the element, space or system
 * @param property with its set, such as {@code Plenum_SystemState.SupplyTemperature}
 */
public record StateSource(Level level, String holder, String globalId, String property) {
    @Override
    public String toString() {
        return property + " of the " + level + " " + holder;
    }
}
