package org.plenum.units;

import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.plenum.problem.InputException;
import org.plenum.text.Numbers;

/** A finite number with its unit. */
public record Quantity(double value, Unit unit) {
    private static final Pattern WRITTEN = Pattern.compile("(" + Numbers.FORM + ")[\\h]*([^\\d.,\\h].*|1/.*)?");

    public Quantity {
        if (!Double.isFinite(value)) {
            throw new InputException("the result is " + (Double.isNaN(value) ? "not a number." : "infinite."));
        }
    }

    public static Quantity of(double value, String unit) {
        return new Quantity(value, Unit.of(unit));
    }

    /** Reads {@code 55}, {@code 55 °C} or {@code 131 degF}, and gives it in the unit, which a bare number has. */
    public static Quantity parse(String text, Unit unit) {
        int end = Numbers.plainLength(text);
        if (end > 0 && (end == text.length() || text.substring(end).equals(" " + unit))) {
            return new Quantity(Double.parseDouble(text.substring(0, end)), unit);
        }
        Matcher parts = WRITTEN.matcher(text.strip());
        if (!parts.matches()) {
            throw new InputException("'" + text.strip() + "' is not a number"
                    + (unit.equals(Unit.NONE) ? "." : " with or without a unit, such as 12.5 " + unit + "."));
        }
        double number = Numbers.parse(parts.group(1));
        return new Quantity(number, parts.group(2) == null ? unit : unitOf(parts)).in(unit);
    }

    /** What looks like an unknown unit is often a slip in the number, so the refusal quotes both. */
    private static Unit unitOf(Matcher written) {
        try {
            return Unit.of(written.group(2));
        } catch (InputException e) {
            throw new InputException("in '" + written.group() + "', " + e.problem());
        }
    }

    /**
     * Converts to another unit.
     *
     * @throws InputException if that unit measures something else
     */
    public Quantity in(Unit target) {
        if (unit.equals(target)) {
            return this;
        }
        if (!unit.isConvertibleTo(target)) {
            throw new InputException(
                    this + " cannot be converted to " + (target.equals(Unit.NONE) ? "a plain number" : target) + ".");
        }
        return new Quantity(unit.convert(value, target), target);
    }

    public double valueIn(String symbol) {
        return in(Unit.of(symbol)).value;
    }

    /** Returns the quantity for a person, to about four digits. */
    public String rounded() {
        return withUnit(Numbers.rounded(value));
    }

    /** Returns the quantity with all its digits, as {@link #parse} reads it. */
    @Override
    public String toString() {
        return withUnit(Numbers.exact(value));
    }

    private String withUnit(String number) {
        return unit.equals(Unit.NONE) ? number : number + " " + unit;
    }
}
