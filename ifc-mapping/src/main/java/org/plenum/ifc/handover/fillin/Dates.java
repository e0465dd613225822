package org.plenum.ifc.handover.fillin;

import java.text.ParsePosition;
import java.time.DateTimeException;
import java.time.LocalDate;
import java.time.LocalTime;
import java.time.format.DateTimeFormatter;
import java.time.format.DateTimeFormatterBuilder;
import java.time.format.ResolverStyle;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.plenum.problem.InputException;
import org.plenum.problem.Location;

/** Reads dates as people and spreadsheets write them. One whose day and month could be swapped is refused. */
final class Dates {
    private static final Pattern NUMERIC = Pattern.compile(
            "(\\d{1,4})([-./]) ?(\\d{1,2})\\2 ?(\\d{1,4})(?:[T ](\\d{1,2}):(\\d\\d)(?::(\\d\\d)(?:\\.\\d+)?)?(Z|[-+]\\d\\d:\\d\\d)?)?");

    private static final List<DateTimeFormatter> WITH_MONTH_NAME = Stream.of(
                    "d MMM uuuu", "d MMMM uuuu", "MMM d uuuu", "MMMM d uuuu")
            .map(pattern -> new DateTimeFormatterBuilder()
                    .parseCaseInsensitive()
                    .appendPattern(pattern)
                    .toFormatter(Locale.ENGLISH)
                    .withResolverStyle(ResolverStyle.STRICT))
            .toList();

    private static final int MONTHS = 12;

    private Dates() {}

    /** Returns the date in ISO 8601, with its time if that is not midnight. */
    static String iso(String text, Location where) {
        Matcher parts = NUMERIC.matcher(text);
        try {
            return parts.matches() ? date(parts, where) + time(parts) : named(text);
        } catch (DateTimeException e) {
            throw new InputException(where, "'" + text + "' is no date. Write it as 2027-01-31.", e);
        }
    }

    private static LocalDate date(Matcher parts, Location where) {
        int first = Integer.parseInt(parts.group(1));
        int second = Integer.parseInt(parts.group(3));
        int third = Integer.parseInt(parts.group(4));
        if (parts.group(1).length() == "2027".length()) {
            return LocalDate.of(first, second, third);
        } else if (parts.group(4).length() != "2027".length()) {
            throw new DateTimeException("no year of four digits");
        } else if (parts.group(2).equals(".") || first > MONTHS || first == second) {
            return LocalDate.of(third, second, first);
        } else if (second > MONTHS) {
            return LocalDate.of(third, first, second);
        }
        throw new InputException(
                where,
                "'" + parts.group() + "' is ambiguous. Write " + LocalDate.of(third, second, first) + " or "
                        + LocalDate.of(third, first, second) + ".");
    }

    private static String time(Matcher parts) {
        if (parts.group(5) == null) {
            return "";
        }
        LocalTime time = LocalTime.of(
                Integer.parseInt(parts.group(5)),
                Integer.parseInt(parts.group(6)),
                Integer.parseInt(Objects.requireNonNullElse(parts.group(7), "0")));
        return time.equals(LocalTime.MIDNIGHT)
                ? ""
                : "T" + DateTimeFormatter.ISO_LOCAL_TIME.format(time) + Objects.requireNonNullElse(parts.group(8), "");
    }

    private static String named(String text) {
        String words = text.replaceAll("[-,.\\h]+", " ");
        for (DateTimeFormatter format : WITH_MONTH_NAME) {
            if (format.parseUnresolved(words, new ParsePosition(0)) != null) {
                return LocalDate.parse(words, format).toString();
            }
        }
        throw new DateTimeException("no known form");
    }
}
