package org.plenum.units;

import org.plenum.problem.InputException;
import org.plenum.text.Numbers;

/** The values from one limit to another, both included. A side without a limit is infinite. */
public record Range(double min, double max, Unit unit) {

    public Range {
        if (min > max) {
            throw new InputException(
                    "the minimum " + Numbers.exact(min) + " is above the maximum " + Numbers.exact(max) + ".");
        }
    }

    public static Range unlimited(Unit unit) {
        return new Range(Double.NEGATIVE_INFINITY, Double.POSITIVE_INFINITY, unit);
    }

    public boolean contains(Quantity quantity) {
        double value = quantity.in(unit).value();
        return min <= value && value <= max;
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
