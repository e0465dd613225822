package org.plenum.ifc.handover.fillin;

import java.util.Comparator;
import java.util.Map;
import java.util.function.BiConsumer;
import org.plenum.ifc.handover.sheets.CobieSheet;
import org.plenum.problem.Location;
import org.plenum.table.Cell;
import org.plenum.table.CsvWriter;

/**
 * A row of a fill-in table.
 *
 * @param name of the row that it is about; of a contact, the e-mail address
 * @param cells those that are not blank, by COBie's names for their columns
 */
record Entry(CobieSheet sheet, String name, String globalId, Map<String, Cell> cells, Location where) {
    /** The name of an entry that fills the blanks of every row. */
    static final String ALL = "*";

    /** Visits the units first, as a duration is counted in its row's. */
    void forEachCell(BiConsumer<String, Cell> action) {
        cells.entrySet().stream()
                .sorted(Comparator.comparing(cell -> !cell.getKey().endsWith("Unit")))
                .forEachOrdered(cell -> action.accept(cell.getKey(), cell.getValue()));
    }

    boolean isForAll() {
        return name.equals(ALL);
    }

    /** Tells whether someone has entered more than the form itself shows. */
    boolean answers() {
        return cells.entrySet().stream()
                .anyMatch(cell -> !isShown(text(cell.getValue()))
                        && !(name.isEmpty() && cell.getKey().equals("Company")));
    }

    static String text(Cell cell) {
        return CsvWriter.unguarded(cell.text());
    }

    /** Returns a value as the form shows what the model knows. */
    static String shown(String value) {
        return "[" + value + "]";
    }

    static String unshown(String text) {
        return text.substring(1, text.length() - 1);
    }

    static boolean isShown(String text) {
        return text.startsWith("[") && text.endsWith("]");
    }
}
