package org.plenum.function;

import java.util.function.DoubleUnaryOperator;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.plenum.problem.InputException;
import org.plenum.units.Quantity;
import org.plenum.units.Unit;

/**
 * What a product must achieve, such as {@code HeatOutput >= 800 W}.
 *
 * @param limit as written; without a unit it is in the property's own
 */
public record Requirement(String property, Comparison comparison, String limit) {
    private static final Pattern WRITTEN =
            Pattern.compile("\\s*([\\p{L}_][\\p{L}\\w.]*)\\s*(>=|<=|≥|≤|==?|>|<)\\s*([^\\s<>=].*)");

    /** A value that misses its limit by no more than a rounding error counts as equal to it. */
    private static final double TOLERANCE = 1e-9;

    /** How the value must stand to the limit. */
    public enum Comparison {
        AT_LEAST(">="),
        AT_MOST("<="),
        ABOVE(">"),
        BELOW("<"),
        EQUAL("=");

        private final String sign;

        Comparison(String sign) {
            this.sign = sign;
        }
    }

    public static Requirement parse(String text) {
        Matcher parts = WRITTEN.matcher(text);
        if (!parts.matches()) {
            throw new InputException("'" + text + "' is not a requirement. Write one like 'HeatOutput>=800 W', "
                    + "in quotes if a shell reads it.");
        }
        String sign = parts.group(2).replace("≥", ">=").replace("≤", "<=").replace("==", "=");
        Comparison comparison = Stream.of(Comparison.values())
                .filter(candidate -> candidate.sign.equals(sign))
                .findFirst()
                .orElseThrow();
        return new Requirement(parts.group(1), comparison, parts.group(3).strip());
    }

    /** Returns the limit in the unit; a refusal names this requirement. */
    public Quantity limitIn(Unit unit) {
        try {
            return Quantity.parse(limit, unit);
        } catch (InputException e) {
            throw new InputException(this + ": " + e.problem());
        }
    }

    public boolean isMetBy(Quantity value) {
        return allows(excess(value));
    }

    /** Tells whether a value with that {@link #excess} meets the requirement. */
    public boolean allows(double excess) {
        int side = Math.abs(excess) <= TOLERANCE ? 0 : (int) Math.signum(excess);
        return switch (comparison) {
            case AT_LEAST -> side >= 0;
            case AT_MOST -> side <= 0;
            case ABOVE -> side > 0;
            case BELOW -> side < 0;
            case EQUAL -> side == 0;
        };
    }

    /** Returns how far the value lies above the limit, as a share of the limit unless that is zero. */
    public double excess(Quantity value) {
        return excessIn(value.unit()).applyAsDouble(value.value());
    }

    /** Returns what gives the {@link #excess} of numbers in a unit, with the limit read only once. */
    public DoubleUnaryOperator excessIn(Unit unit) {
        double bound = limitIn(unit).value();
        return value -> (value - bound) / (bound == 0 ? 1 : Math.abs(bound));
    }

    @Override
    public String toString() {
        return property + " " + comparison.sign + " " + limit;
    }
}
