package org.plenum.ifc.handover.fillin;

import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.plenum.facility.Span;
import org.plenum.problem.InputException;
import org.plenum.table.Cell;

/** Reads durations that are typed with their unit, which COBie keeps in a column of its own. */
final class Durations {
    private static final Pattern FORM = Pattern.compile("(\\d{1,6}(?:[.,]\\d{1,2})?)\\h*(\\p{L}+)");
    private static final Map<String, String> UNIT_COLUMNS = Map.of(
            "WarrantyDurationParts", "WarrantyDurationUnit",
            "WarrantyDurationLabor", "WarrantyDurationUnit",
            "ExpectedLife", "DurationUnit");

    /** So many of a unit, for the column that holds the unit. */
    record Typed(double count, Span unit, String unitColumn) {
        /** Returns the number that says the same in the unit that a row has. */
        double in(String rowsUnit, Cell cell) {
            Span other = one(rowsUnit)
                    .orElseThrow(() -> new InputException(
                            cell.where(),
                            "the " + unitColumn + " is '" + rowsUnit + "', in which '" + cell.text()
                                    + "' cannot be counted. Fill in that column too."));
            return Math.rint(count * unit.in(other.step()) / other.amount() * 1e6) / 1e6;
        }
    }

    private Durations() {}

    /** Returns nothing for a bare number, or a column that holds no duration. */
    static Optional<Typed> read(Cell cell, String column) {
        String unitColumn = UNIT_COLUMNS.get(column);
        if (unitColumn == null) {
            return Optional.empty();
        }
        Matcher parts = FORM.matcher(cell.text());
        if (!parts.matches()) {
            return Optional.empty();
        }
        Span unit = one(parts.group(2))
                .orElseThrow(() -> new InputException(
                        cell.where(),
                        "'" + cell.text() + "' is no duration. Write one such as '20 years' or '24 months'."));
        return Optional.of(new Typed(Double.parseDouble(parts.group(1).replace(',', '.')), unit, unitColumn));
    }

    private static Optional<Span> one(String unit) {
        try {
            return Optional.of(Span.parse(unit.matches("(?i)quarters?") ? "3 months" : "1 " + unit));
        } catch (InputException unknown) {
            return Optional.empty();
        }
    }
}
