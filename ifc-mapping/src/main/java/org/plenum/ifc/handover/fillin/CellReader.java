package org.plenum.ifc.handover.fillin;

import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.plenum.ifc.handover.quality.QualityCheck;
import org.plenum.ifc.handover.sheets.Cobie;
import org.plenum.ifc.handover.sheets.CobieColumn;
import org.plenum.ifc.handover.sheets.CobieRow;
import org.plenum.ifc.handover.sheets.CobieSheet;
import org.plenum.ifc.handover.sheets.Fillable;
import org.plenum.problem.InputException;
import org.plenum.problem.Location;
import org.plenum.table.Cell;
import org.plenum.text.Names;
import org.plenum.units.Quantity;
import org.plenum.units.Unit;

/** Reads what someone has typed as the value that a column takes. What could be misread is refused. */
final class CellReader {
    private static final Unit METRE = Unit.of("m");

    /** What Excel makes of a long number that it took for a quantity. */
    private static final Pattern MANGLED = Pattern.compile("\\d[.,]\\d+E\\+\\d+");

    private final Cobie sheets;
    private final double metresPerUnit;

    CellReader(Cobie sheets, double metresPerUnit) {
        this.sheets = sheets;
        this.metresPerUnit = metresPerUnit;
    }

    static String email(String text, Location where) {
        if (!QualityCheck.isEmail(text)) {
            throw new InputException(
                    where,
                    (text.isEmpty() ? "the e-mail address is missing" : "'" + text + "' is no e-mail address")
                            + ". COBie names each contact by one.");
        }
        return text;
    }

    static boolean isLength(String column) {
        return column.startsWith("Nominal");
    }

    /** Returns the symbol of the model's unit of length, which a bare size is in. */
    Optional<String> lengthSymbol() {
        return Stream.of("mm", "cm", "m", "in", "ft")
                .filter(symbol -> Math.abs(Quantity.of(1, symbol).in(METRE).value() / metresPerUnit - 1) < 1e-6)
                .findFirst();
    }

    void copy(Cell cell, CobieRow row, String name) {
        CobieColumn column = row.sheet().column(name);
        String text = Entry.text(cell);
        if (column.holdsNumbers()) {
            row.set(name, number(cell, name));
        } else if (column.holdsDates()) {
            row.set(name, Dates.iso(text, cell.where()));
        } else if (!column.choices().isEmpty()) {
            row.set(name, choice(text, column, cell));
        } else if (name.equals("Space")) {
            row.set(name, spaces(text, cell));
        } else if (MANGLED.matcher(text).matches()) {
            throw new InputException(
                    cell.where(),
                    "'" + text
                            + "' is what a spreadsheet leaves of a long number. Format the column as text, and enter it again.");
        } else {
            row.set(name, text);
        }
    }

    private double number(Cell cell, String column) {
        Quantity given = cell.quantity();
        if (given.value() < 0) {
            throw new InputException(cell.where(), column + " cannot be negative.");
        } else if (given.unit().equals(Unit.NONE)) {
            return given.value();
        } else if (!isLength(column)) {
            throw new InputException(cell.where(), column + " takes a bare number. Its unit has a column of its own.");
        }
        return Math.rint(cell.quantity(METRE).value() / metresPerUnit * 1e6) / 1e6;
    }

    private static String choice(String text, CobieColumn column, Cell cell) {
        return column.choices().stream()
                .filter(choice -> Names.same(choice, text) || Names.same(choice + "s", text))
                .findFirst()
                .orElseThrow(() -> new InputException(
                        cell.where(),
                        "'" + text + "' is no " + column.name() + ". There are " + Names.listed(column.choices())
                                + "."));
    }

    private List<String> spaces(String text, Cell cell) {
        List<String> names = Fillable.spaces(sheets, text);
        for (String name : names) {
            if (sheets.find(CobieSheet.SPACE, name).isEmpty()) {
                throw UnknownName.refusal(sheets, CobieSheet.SPACE, name, cell.where());
            }
        }
        return names;
    }
}
