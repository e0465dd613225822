package org.plenum.vdi;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.Locale;
import java.util.regex.Pattern;
import org.plenum.problem.InputException;
import org.plenum.text.Numbers;

/**
 * A number of a geometry, or a formula for one. Arithmetic on terms gives a number where it can.
 *
 * @param formula empty for a number
 */
record Term(double value, String formula) {
    static final Term ZERO = new Term(0, "");

    private static final Pattern NAME = Pattern.compile("(?<![\\w.])[A-Za-z]\\w*+(?!\\s*\\()");
    private static final Pattern NUMBER = Pattern.compile(Numbers.FORM);
    private static final int LONGEST_PLAIN = 18;
    private static final int DECIMALS = 9;

    static Term of(double value) {
        if (!Double.isFinite(value)) {
            throw new InputException("a number is too large, or is divided by zero.");
        }
        return new Term(value + 0.0, "");
    }

    /** Reads a field. An empty one is zero, and a name is one that the maker's function sets. */
    static Term parse(String field) {
        if (field.isEmpty() || field.equals("0")) {
            return ZERO;
        }
        if (isPlain(field) || NUMBER.matcher(field).matches()) {
            return of(isPlain(field) ? Double.parseDouble(field) : Numbers.parse(field));
        }
        return formula(NAME.matcher(field.replace(" ", ""))
                .replaceAll(name -> Library.SIZE + "('" + name.group().toUpperCase(Locale.ROOT) + "')"));
    }

    /** Tells, faster than a pattern could, whether a text is a decimal number without an exponent. */
    static boolean isPlain(String text) {
        int start = text.startsWith("-") ? 1 : 0;
        int point = text.indexOf('.');
        for (int i = start; i < text.length(); i++) {
            if ((text.charAt(i) < '0' || text.charAt(i) > '9') && (i != point || i == start)) {
                return false;
            }
        }
        return text.length() > start && text.length() <= LONGEST_PLAIN;
    }

    static Term formula(String text) {
        return new Term(0, text);
    }

    boolean isNumber() {
        return formula.isEmpty();
    }

    boolean is(double number) {
        return isNumber() && Math.abs(value - number) < 1e-9;
    }

    /** Returns its number, for something that decides how a shape is built. */
    double constant(String what) {
        if (!isNumber()) {
            throw new InputException(what + " is a formula, where Plenum needs a number.");
        }
        return value;
    }

    Term plus(Term other) {
        if (isNumber() && other.isNumber()) {
            return of(value + other.value);
        }
        return is(0) ? other : other.is(0) ? this : formula(operand() + " + " + other.operand());
    }

    Term minus(Term other) {
        return plus(other.times(-1));
    }

    Term times(double factor) {
        return times(of(factor));
    }

    Term times(Term other) {
        if ((isNumber() && other.isNumber()) || is(0) || other.is(0)) {
            return of(value * other.value);
        }
        return is(1) ? other : other.is(1) ? this : formula(operand() + " * " + other.operand());
    }

    String text() {
        if (!isNumber()) {
            return formula;
        }
        long whole = (long) value;
        return (double) whole == value
                ? Long.toString(whole)
                : BigDecimal.valueOf(value)
                        .setScale(DECIMALS, RoundingMode.HALF_EVEN)
                        .stripTrailingZeros()
                        .toPlainString();
    }

    /** Returns its text for an attribute whose default is zero. */
    String unlessZero() {
        return is(0) ? "" : text();
    }

    private String operand() {
        return isNumber() && value >= 0 ? text() : "(" + text() + ")";
    }
}
