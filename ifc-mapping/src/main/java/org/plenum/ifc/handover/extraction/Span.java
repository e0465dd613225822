package org.plenum.ifc.handover.extraction;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.plenum.ifc.handover.sheets.CobieRow;

/**
 * A length of time, in one of COBie's units.
 *
 * @param unit empty if the model does not say
 */
record Span(double count, String unit) {
    private static final Pattern ISO =
            Pattern.compile("P(?:(N)Y)?(?:(N)M)?(?:(N)W)?(?:(N)D)?(?:T(?:(N)H)?(?:(N)M)?(?:(N)S)?)?"
                    .replace("N", "\\d{1,12}(?:\\.\\d{1,6})?"));

    private static final double DAY = 86_400;

    /** The mean year of the Gregorian calendar. Tools take 365 or 365.25 days, so comparisons allow for that. */
    private static final double YEAR = 365.2425 * DAY;

    private static final double TOLERANCE = 0.001;
    private static final double[] ISO_SECONDS = {YEAR, YEAR / 12, 7 * DAY, DAY, 3600, 60, 1};

    private static final List<Span> UNITS = List.of(
            new Span(YEAR, "year"),
            new Span(YEAR / 12, "month"),
            new Span(7 * DAY, "week"),
            new Span(DAY, "day"),
            new Span(60, "minute"));

    static Optional<Span> of(Fact fact) {
        OptionalDouble number = fact.numeric();
        if (number.isEmpty()) {
            return parse(fact.text());
        }
        String unit = fact.unit().toLowerCase(Locale.ROOT).replaceFirst("(?<=..)s$", "");
        return Optional.of(
                switch (unit) {
                    case "s" -> ofSeconds(number.getAsDouble());
                    case "h", "hour" -> new Span(number.getAsDouble() * 60, "minute");
                    default -> new Span(number.getAsDouble(), unit);
                });
    }

    /** Reads a duration of ISO 8601, such as {@code P2Y6M}. */
    static Optional<Span> parse(String text) {
        Matcher parts = ISO.matcher(text);
        if (!parts.matches() || text.length() < "P1D".length()) {
            return Optional.empty();
        }
        return Optional.of(ofSeconds(IntStream.range(0, ISO_SECONDS.length)
                .filter(part -> parts.group(part + 1) != null)
                .mapToDouble(part -> Double.parseDouble(parts.group(part + 1)) * ISO_SECONDS[part])
                .sum()));
    }

    /** Returns it in the other's unit if that is the shorter one, as a row has one unit for two durations. */
    Span alongside(Span other) {
        double ratio = seconds() / other.seconds();
        return ratio > 1 ? new Span(Coordinates.rounded(count * ratio), other.unit) : this;
    }

    void writeTo(CobieRow row, String column, String unitColumn) {
        row.set(column, count).offer(unitColumn, unit);
    }

    private double seconds() {
        return UNITS.stream()
                .filter(known -> known.unit.equals(unit))
                .mapToDouble(Span::count)
                .findFirst()
                .orElse(Double.NaN);
    }

    /** Takes the longest unit that gives a whole number. */
    private static Span ofSeconds(double seconds) {
        for (Span known : UNITS) {
            double count = seconds / known.count;
            if (Math.abs(count - Math.rint(count)) <= TOLERANCE * count) {
                return new Span(Math.rint(count), known.unit);
            }
        }
        return new Span(seconds / 60, "minute");
    }
}
