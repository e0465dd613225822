package org.plenum.ifc.register;

import java.time.Period;
import java.util.Map;
import java.util.Optional;
import org.plenum.ifc.handover.sheets.CobieRow;
import org.plenum.text.Names;
import org.plenum.text.Numbers;

/** An amount of time as COBie gives it, in two cells. Other tools write fractions, and units of their own. */
record Lapse(double amount, String unit) {
    private static final Map<String, Integer> MONTHS = Map.of("month", 1, "quarter", 3, "year", 12);
    private static final Map<String, Double> DAYS = Map.of(
            "minute",
            1 / 1440.0,
            "hour",
            1 / 24.0,
            "day",
            1.0,
            "week",
            7.0,
            "month",
            30.4375,
            "quarter",
            91.3125,
            "year",
            365.25);
    private static final int HOURS_A_DAY = 24;
    private static final int MOST_DAYS = 400_000;

    static Optional<Lapse> of(CobieRow row, String amount, String unit) {
        return row.number(amount).stream()
                .filter(number -> number > 0)
                .mapToObj(number -> new Lapse(number, singular(row.text(unit))))
                .findFirst();
    }

    private static String singular(String unit) {
        String word = Names.key(unit).replaceFirst("s$", "");
        return DAYS.containsKey(word) ? word : unit;
    }

    /** Returns it in whole months or else whole days, unless it is under a day or its unit is unknown. */
    Optional<Period> onCalendar() {
        double months = amount * MONTHS.getOrDefault(unit, 0);
        if (days() < 1 || days() > MOST_DAYS) {
            return Optional.empty();
        }
        return Optional.of(
                months >= 1 && months == Math.rint(months)
                        ? Period.ofMonths((int) months)
                        : Period.ofDays((int) Math.round(days())));
    }

    /** Returns its mean length; 0 if its unit is unknown. */
    double hours() {
        return days() * HOURS_A_DAY;
    }

    /** Words it as an interval. */
    String every() {
        return "Every " + (amount == 1 && DAYS.containsKey(unit) ? unit : toString());
    }

    private double days() {
        return amount * DAYS.getOrDefault(unit, 0.0);
    }

    @Override
    public String toString() {
        String word = amount != 1 && DAYS.containsKey(unit) ? unit + "s" : unit;
        return Numbers.rounded(amount) + " " + (unit.isEmpty() ? "(no unit)" : word);
    }
}
