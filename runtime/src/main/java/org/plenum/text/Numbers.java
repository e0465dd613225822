package org.plenum.text;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.regex.Pattern;
import java.util.stream.DoubleStream;
import org.plenum.problem.InputException;

/** Reads and writes decimal numbers, the same in every locale. */
public final class Numbers {
    /** What a number looks like, with a decimal point or comma. */
    public static final String FORM = "[-+\u2212]?(?:\\d+(?:[.,]\\d*)?|[.,]\\d+)(?:[eE][-+]?\\d{1,3})?";

    private static final Pattern NUMBER = Pattern.compile(FORM);
    private static final Pattern AMBIGUOUS = Pattern.compile("[-+\u2212]?[1-9]\\d{0,2},\\d{3}");
    private static final int SHOWN_DIGITS = 4;
    private static final int LONGEST_PLAIN = 24;
    private static final int EXACT_DIGITS = 15;

    /** The powers of ten that a double holds exactly. */
    private static final double[] POWERS =
            DoubleStream.iterate(1, power -> power * 10).limit(23).toArray();

    private Numbers() {}

    /** Reads a number with a decimal point or comma, and refuses one like {@code 1,200} that could be either. */
    public static double parse(String text) {
        String number = text.strip();
        if (!number.isEmpty() && plainLength(number) == number.length()) {
            return Double.parseDouble(number);
        }
        if (!NUMBER.matcher(number).matches()) {
            throw new InputException("'" + number + "' is not a number.");
        }
        if (number.indexOf(',') >= 0 && AMBIGUOUS.matcher(number).matches()) {
            throw new InputException("'" + number + "' is ambiguous: the comma may mark decimals or thousands. Write "
                    + number.replace(',', '.') + " or " + number.replace(",", "") + ".");
        }
        double value = Double.parseDouble(number.replace(',', '.').replace('\u2212', '-'));
        if (Double.isInfinite(value)) {
            throw new InputException("'" + number + "' is too large.");
        }
        return value;
    }

    /** Returns the length of the short number of digits and at most one point that a text begins with, or else 0. */
    public static int plainLength(String text) {
        int end = 0;
        boolean hasPoint = false;
        for (; end < text.length() && end < LONGEST_PLAIN; end++) {
            char next = text.charAt(end);
            if (next == '.' && end > 0 && !hasPoint) {
                hasPoint = true;
            } else if (next < '0' || next > '9') {
                break;
            }
        }
        return end;
    }

    /** Writes all the digits that tell the number from its neighbours, with no exponent. */
    public static String exact(double value) {
        if (value == (int) value) {
            return Integer.toString((int) value);
        }
        if (!Double.isFinite(value)) {
            return String.valueOf(value);
        }
        BigDecimal brief = significant(value, EXACT_DIGITS - 3);
        return (brief.doubleValue() == value ? brief : BigDecimal.valueOf(value))
                .stripTrailingZeros()
                .toPlainString();
    }

    /** Writes the number for a person: four significant digits, but every digit before the point. */
    public static String rounded(double value) {
        if (!Double.isFinite(value)) {
            return String.valueOf(value);
        }
        int digits = SHOWN_DIGITS;
        if (Math.abs(value) >= POWERS[SHOWN_DIGITS]) {
            BigDecimal number = BigDecimal.valueOf(value);
            digits = number.precision() - number.scale();
        }
        return significant(value, digits).stripTrailingZeros().toPlainString();
    }

    /** Rounds a finite number, as it is written in decimals, to so many significant digits. Halves go away from zero. */
    public static BigDecimal significant(double value, int digits) {
        // Writing a double in decimals is slow, and is needed only where it lies close to a half.
        int scale = value == 0 ? 0 : digits - 1 - (int) Math.floor(Math.log10(Math.abs(value)));
        if (digits <= EXACT_DIGITS && scale >= 0 && scale < POWERS.length) {
            double shifted = value * POWERS[scale];
            double whole = Math.rint(shifted);
            boolean isInRange = Math.abs(shifted) >= POWERS[digits - 1] || value == 0;
            if (isInRange && Math.abs(shifted - whole) < 0.5 - 2 * Math.ulp(shifted)) {
                return BigDecimal.valueOf((long) whole, scale);
            }
        }
        return BigDecimal.valueOf(value).round(new MathContext(digits));
    }
}
