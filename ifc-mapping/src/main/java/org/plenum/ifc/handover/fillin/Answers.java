package org.plenum.ifc.handover.fillin;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.plenum.ifc.building.Building;
import org.plenum.ifc.handover.extraction.Extraction;
import org.plenum.ifc.handover.sheets.Cobie;
import org.plenum.ifc.handover.sheets.CobieRow;
import org.plenum.ifc.handover.sheets.CobieSheet;
import org.plenum.ifc.handover.sheets.Fillable;
import org.plenum.ifc.handover.sheets.Omission;
import org.plenum.problem.InputException;
import org.plenum.table.Cell;
import org.plenum.text.Names;

/** What fill-in tables have changed in the sheets. */
public final class Answers {
    private final Cobie sheets;
    private final List<FillIn> tables;
    private final CellReader cells;
    private final RowFinder finder;
    private final List<Omission> omissions = new ArrayList<>();
    private final Map<CobieRow, Map<String, String>> changes = new LinkedHashMap<>();
    private Optional<String> author;

    private Answers(List<FillIn> tables, Extraction read, Building building) {
        this.sheets = read.sheets();
        this.tables = List.copyOf(tables);
        this.cells = new CellReader(sheets, building.units().metresPerUnit());
        this.finder = new RowFinder(sheets, read.time());
        this.author = read.author();
    }

    /**
     * Writes the tables' values into the sheets.
     *
     * @throws InputException for a row that the model has no name for, or a value that cannot be right
     */
    public static Answers apply(List<FillIn> tables, Extraction read, Building building) {
        Answers answers = new Answers(tables, read, building);
        tables.forEach(table -> {
            answers.omissions.addAll(table.omissions());
            Map<List<Object>, Cell> given = new HashMap<>();
            table.entries().stream()
                    .filter(entry -> !entry.isForAll())
                    .sorted(Comparator.comparing(Entry::sheet))
                    .forEach(entry -> answers.apply(entry, given));
        });
        for (int table = tables.size() - 1; table >= 0; table--) {
            tables.get(table).entries().stream().filter(Entry::isForAll).forEach(answers::applyToBlanks);
        }
        return answers;
    }

    /** Returns who answers for the rows whose author the model does not name. */
    public Optional<String> author() {
        return author;
    }

    public List<Omission> omissions() {
        return List.copyOf(omissions);
    }

    Cobie sheets() {
        return sheets;
    }

    List<FillIn> tables() {
        return tables;
    }

    CellReader cells() {
        return cells;
    }

    /** Returns the columns that each row has been given, with what the model says there. */
    Map<CobieRow, Map<String, String>> changes() {
        return changes;
    }

    /** Returns a cell's text; the facility's author counts as one of its cells. */
    String text(CobieRow row, String column) {
        return column.equals(Fillable.AUTHOR) ? author.orElse("") : row.text(column);
    }

    private void apply(Entry entry, Map<List<Object>, Cell> given) {
        boolean answers = entry.answers();
        List<CobieRow> rows = answers ? finder.require(entry) : finder.find(entry);
        if (answers && rows.isEmpty()) {
            omissions.add(new Omission("Fill-in row", entry.name(), entry.globalId(), "the model no longer has it"));
        }
        for (CobieRow row : rows) {
            entry.forEachCell((column, cell) -> {
                if (Entry.isShown(Entry.text(cell))) {
                    compare(row, column, cell);
                } else {
                    refuseContradiction(given.put(List.of(row, column), cell), cell, row, column);
                    set(row, column, cell);
                }
            });
        }
    }

    private void applyToBlanks(Entry entry) {
        for (CobieRow row : sheets.rows(entry.sheet())) {
            entry.forEachCell((column, cell) -> {
                if (text(row, column).isEmpty()) {
                    set(row, column, cell);
                }
            });
        }
    }

    private static void refuseContradiction(@Nullable Cell earlier, Cell cell, CobieRow row, String column) {
        if (earlier != null && !earlier.text().equals(cell.text())) {
            throw new InputException(
                    cell.where(),
                    "the " + column + " of '" + row.name() + "' is '" + cell.text() + "' here, but '" + earlier.text()
                            + "' in line " + earlier.where().line() + ". Keep one.");
        }
    }

    /** Someone may have typed inside the brackets, and must hear that it did not count. */
    private void compare(CobieRow row, String column, Cell cell) {
        String before = changes.getOrDefault(row, Map.of()).getOrDefault(column, text(row, column));
        // The form shows a company by the e-mail address of its contact.
        String company = sheets.find(CobieSheet.CONTACT, Entry.unshown(cell.text()))
                .map(contact -> contact.text("Company"))
                .orElse("");
        if (!Names.same(cell.text(), Entry.shown(before)) && (company.isEmpty() || !Names.same(company, before))) {
            omissions.add(new Omission(
                    "Fill-in value",
                    cell.where() + " " + cell.text(),
                    "",
                    "it differs from the model, but counts only without its square brackets"));
        }
    }

    private void set(CobieRow row, String column, Cell cell) {
        String before = text(row, column);
        if (column.equals(Fillable.AUTHOR)) {
            author = Optional.of(CellReader.email(Entry.text(cell), cell.where()));
        } else {
            Durations.read(cell, column)
                    .ifPresentOrElse(typed -> set(row, column, typed, cell), () -> cells.copy(cell, row, column));
        }
        noteChange(row, column, before);
    }

    /** A row keeps the unit that it has, since its other duration is counted in that. */
    private void set(CobieRow row, String column, Durations.Typed typed, Cell cell) {
        if (!row.has(typed.unitColumn())) {
            row.set(typed.unitColumn(), typed.unit().step().word());
            noteChange(row, typed.unitColumn(), "");
        }
        row.set(column, typed.in(row.text(typed.unitColumn()), cell));
    }

    private void noteChange(CobieRow row, String column, String before) {
        if (!text(row, column).equals(before)) {
            changes.computeIfAbsent(row, none -> new LinkedHashMap<>()).putIfAbsent(column, before);
        }
    }
}
