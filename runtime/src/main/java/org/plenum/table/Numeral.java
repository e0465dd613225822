package org.plenum.table;

import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.plenum.problem.InputException;
import org.plenum.units.Unit;

/**
 * A number as it stands in a cell, whose point or comma may mark decimals or thousands.
 *
 * @param digits with the sign and the marks, but without spaces and apostrophes
 * @param exponent such as {@code E-3}, or nothing
 */
record Numeral(String digits, String exponent, Optional<Unit> unit) {
    private static final int LONGEST = 60;
    private static final Pattern WRITTEN =
            Pattern.compile("([-+\u2212\u2013]?(?:\\d{1,3}(?:[\\h'\u2019]\\d{3})+(?:[.,]\\d+)?"
                    + "|[.,]?\\d[\\d.,]*))((?:[eE][-+]?\\d{1,3})?)\\h*([^\\d.,\\h].*|1/.*)?");
    private static final Pattern WITH_POINT = Pattern.compile("[-+]?(?:[1-9]\\d{0,2}(?:,\\d{3})+|\\d*)(?:\\.\\d*)?");
    private static final Pattern WITH_COMMA = Pattern.compile("[-+]?(?:[1-9]\\d{0,2}(?:\\.\\d{3})+|\\d*)(?:,\\d*)?");
    private static final Map<String, String> CURRENCIES = Map.of("€", "EUR", "£", "GBP");

    static Optional<Numeral> of(String text) {
        if (text.isEmpty() || text.length() > LONGEST || Character.isLetter(text.charAt(0))) {
            return Optional.empty();
        }
        Matcher parts = WRITTEN.matcher(text);
        if (!parts.matches()) {
            return Optional.empty();
        }
        StringBuilder digits = new StringBuilder();
        parts.group(1)
                .replace('\u2212', '-')
                .replace('\u2013', '-')
                .chars()
                .filter(c -> Character.isDigit(c) || "+-.,".indexOf(c) >= 0)
                .forEach(digits::appendCodePoint);
        Optional<Unit> unit = Optional.ofNullable(parts.group(3)).flatMap(Numeral::knownUnit);
        Numeral numeral = new Numeral(digits.toString(), parts.group(2), unit);
        boolean isNumber = (parts.group(3) == null || unit.isPresent()) && (numeral.fits('.') || numeral.fits(','));
        return isNumber ? Optional.of(numeral) : Optional.empty();
    }

    static Optional<Unit> knownUnit(String symbol) {
        try {
            return Optional.of(Unit.of(CURRENCIES.getOrDefault(symbol, symbol)));
        } catch (InputException unknown) {
            return Optional.empty();
        }
    }

    /** Returns the decimal mark, if this number can have only one of the two. */
    Optional<Character> proof() {
        boolean point = fits('.');
        return point == fits(',') ? Optional.empty() : Optional.of(point ? '.' : ',');
    }

    /** Returns the value, with the given decimal mark if the number itself leaves that open. */
    double value(Supplier<Optional<Character>> known) {
        boolean isWhole = digits.indexOf('.') < 0 && digits.indexOf(',') < 0;
        char mark = isWhole ? '.' : proof().or(known).orElseThrow(this::ambiguous);
        return Double.parseDouble(digits.replace(mark == '.' ? "," : ".", "").replace(',', '.') + exponent);
    }

    private boolean fits(char mark) {
        return (mark == '.' ? WITH_POINT : WITH_COMMA).matcher(digits).matches();
    }

    private InputException ambiguous() {
        return new InputException("'" + digits + "' is ambiguous: the " + (digits.contains(",") ? "comma" : "point")
                + " may mark decimals or thousands, and the table's other numbers do not tell. Write "
                + digits.replaceAll("[.,]", "") + " or " + digits + "0.");
    }
}
