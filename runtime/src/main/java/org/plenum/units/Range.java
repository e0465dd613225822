package org.plenum.units;

import org.plenum.problem.InputException;
import org.plenum.text.Numbers;

/** The values from one limit to another, both included. A side without a limit is infinite. */
public record Range(double min, double max, Unit unit) {

    private static final double ROUNDING = 1e-14;

    public Range {
        if (min > max) {
            throw new InputException(
                    "the minimum " + Numbers.exact(min) + " is above the maximum " + Numbers.exact(max) + ".");
        }
    }

    public static Range unlimited(Unit unit) {
        return new Range(Double.NEGATIVE_INFINITY, Double.POSITIVE_INFINITY, unit);
    }

    /** Tells whether the quantity is within the limits, or beyond one by no more than a conversion's rounding error. */
    public boolean contains(Quantity quantity) {
        double value = quantity.in(unit).value();
        return Math.abs(value - nearest(value)) <= Math.abs(value) * ROUNDING;
    }

    /** Returns the number of this range that is nearest to a number in its unit. */
    public double nearest(double value) {
        return Math.max(min, Math.min(max, value));
    }

    /** Returns the part of this range that lies within the other, in the other's unit. */
    public Range within(Range other) {
        double lower = Math.max(limitIn(min, other.unit), other.min);
        double upper = Math.min(limitIn(max, other.unit), other.max);
        return new Range(lower, upper, other.unit);
    }

    private double limitIn(double limit, Unit target) {
        return Double.isInfinite(limit)
                ? limit
                : new Quantity(limit, unit).in(target).value();
    }

    @Override
    public String toString() {
        if (Double.isInfinite(min)) {
            return Double.isInfinite(max) ? "any value" : "at most " + new Quantity(max, unit);
        }
        return Double.isInfinite(max)
                ? "at least " + new Quantity(min, unit)
                : Numbers.exact(min) + " to " + new Quantity(max, unit);
    }
}
