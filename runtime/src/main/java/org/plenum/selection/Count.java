package org.plenum.selection;

import java.math.BigInteger;

/**
 * A number of products.
 *
 * @param exact false if a maker's rule function may rule out some of them, so that the number is an upper bound
 */
public record Count(BigInteger number, boolean exact) {
    public static final Count ZERO = new Count(BigInteger.ZERO, true);

    public Count plus(Count other) {
        return new Count(number.add(other.number), exact && other.exact);
    }

    @Override
    public String toString() {
        return exact ? number.toString() : "at most " + number;
    }
}
