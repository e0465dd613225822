package org.plenum.facility;

import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.plenum.problem.InputException;

/** A span of time as a calendar counts it. Unlike a quantity's, its months and years have no fixed length. */
public record Span(int amount, Step step) {
    private static final Pattern FORM = Pattern.compile("(\\d{1,5})[\\s\\u00A0]*(\\p{L}+)");
    private static final int MINUTES_AN_HOUR = 60;

    /** What a span counts. Hours are counted as minutes, as COBie has none. */
    public enum Step {
        MINUTE("PT%dM", 60),
        DAY("P%dD", 86_400),
        WEEK("P%dW", 604_800),
        MONTH("P%dM", 2_629_800),
        YEAR("P%dY", 31_557_600);

        private final String iso;
        private final long seconds;

        Step(String iso, long seconds) {
            this.iso = iso;
            this.seconds = seconds;
        }

        /** Returns its mean length, with a year of 365.25 days. */
        public long seconds() {
            return seconds;
        }

        /** Returns its English name in the singular. */
        public String word() {
            return name().toLowerCase(Locale.ROOT);
        }
    }

    public Span {
        if (amount < 1) {
            throw new InputException("a span of time must be more than 0. Leave it out if there is none.");
        }
    }

    /** Reads a whole number and a unit, such as {@code 6 months} or {@code 30 min}. */
    public static Span parse(String text) {
        Matcher parts = FORM.matcher(text.strip());
        if (!parts.matches()) {
            throw unreadable(text);
        }
        int amount = Integer.parseInt(parts.group(1));
        return switch (parts.group(2).toLowerCase(Locale.ROOT)) {
            case "min", "minute", "minutes" -> new Span(amount, Step.MINUTE);
            case "h", "hour", "hours" -> new Span(amount * MINUTES_AN_HOUR, Step.MINUTE);
            case "d", "day", "days" -> new Span(amount, Step.DAY);
            case "week", "weeks" -> new Span(amount, Step.WEEK);
            case "month", "months" -> new Span(amount, Step.MONTH);
            case "a", "year", "years" -> new Span(amount, Step.YEAR);
            default -> throw unreadable(text);
        };
    }

    private static InputException unreadable(String text) {
        return new InputException("'" + text + "' is no span of time. Write a whole number of minutes, hours, days, "
                + "weeks, months or years, such as '18 months'.");
    }

    /** Returns how many of another step it is, by their mean lengths. */
    public double in(Step other) {
        return (double) amount * step.seconds / other.seconds;
    }

    /** Returns it as an ISO 8601 duration, such as {@code P6M}. */
    public String iso() {
        return String.format(Locale.ROOT, step.iso, amount);
    }

    @Override
    public String toString() {
        return amount + " " + step.word() + (amount == 1 ? "" : "s");
    }
}
