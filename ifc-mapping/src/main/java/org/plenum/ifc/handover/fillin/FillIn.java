package org.plenum.ifc.handover.fillin;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.plenum.ifc.handover.sheets.CobieRow;
import org.plenum.ifc.handover.sheets.CobieSheet;
import org.plenum.ifc.handover.sheets.Fillable;
import org.plenum.ifc.handover.sheets.Omission;
import org.plenum.problem.Candidates;
import org.plenum.problem.InputException;
import org.plenum.table.Cell;
import org.plenum.table.Column;
import org.plenum.table.Row;
import org.plenum.table.Sheet;
import org.plenum.text.Names;

/** A table that someone has filled in: CSV, or a workbook with any number of sheets. */
public final class FillIn {
    static final String SHEET = "Sheet";
    static final String NAME = "Name";
    static final String EMAIL = "Email";
    static final String GLOBAL_ID = "GlobalId";
    static final String INSTRUCTION = "Instruction";

    private static final List<String> KEYS = List.of(SHEET, NAME, EMAIL, GLOBAL_ID, "ExtIdentifier");

    private static final List<String> VALUES =
            Stream.of(CobieSheet.values()).flatMap(FillIn::columns).distinct().toList();

    private final Path file;
    private final List<Entry> entries = new ArrayList<>();
    private final List<Omission> omissions = new ArrayList<>();
    private final List<String> warnings = new ArrayList<>();

    private FillIn(Path file) {
        this.file = file;
    }

    /**
     * Reads a table. Its values are checked when it is applied to a model.
     *
     * @throws InputException if it names no rows, or has no column that can be filled in
     */
    public static FillIn read(Path file) {
        FillIn table = new FillIn(file);
        Sheet first = sheet(file, Optional.empty());
        boolean fits = table.add(first, title(first, file));
        for (String title : first.otherSheets()) {
            fits |= table.add(sheet(file, Optional.of(title)), title);
        }
        if (!fits) {
            throw new InputException(
                    first.where(),
                    "this is no fill-in table. That has a column Name, GlobalId or Email, and others such as"
                            + " SerialNumber. Let Plenum write one, and fill that in.");
        }
        return table;
    }

    /** Returns a sentence for each column that holds something and is not read, as its heading may be misspelt. */
    public List<String> warnings() {
        return List.copyOf(warnings);
    }

    /** Returns the columns that can be filled in for a sheet. */
    static Stream<String> columns(CobieSheet sheet) {
        return Stream.concat(
                Stream.of(Fillable.AUTHOR).filter(any -> sheet == CobieSheet.FACILITY), Fillable.in(sheet).stream());
    }

    Path file() {
        return file;
    }

    List<Entry> entries() {
        return entries;
    }

    List<Omission> omissions() {
        return omissions;
    }

    private static Sheet sheet(Path file, Optional<String> title) {
        List<String> headings = Stream.concat(KEYS.stream(), VALUES.stream()).toList();
        return Sheet.read(file, new Sheet.Hints(title, Optional.empty(), headings));
    }

    /** A sheet of several has its title after the file's name, in brackets. */
    private static String title(Sheet sheet, Path file) {
        return sheet.where().source().substring(file.toString().length()).replaceAll("^\\[|]$", "");
    }

    private boolean add(Sheet table, String title) {
        if (title.equals(INSTRUCTION)) {
            return false;
        }
        Map<String, Column> columns = recognised(table);
        Optional<CobieSheet> titled = CobieSheet.titled(title);
        if (Stream.of(NAME, EMAIL, GLOBAL_ID).noneMatch(columns::containsKey)
                || VALUES.stream().noneMatch(columns::containsKey)
                || titled.filter(sheet -> Fillable.in(sheet).isEmpty()).isPresent()) {
            leaveOut("sheet", table.where().source(), "it has no rows and columns that can be filled in");
            return false;
        }
        boolean isOfContacts = columns.containsKey(EMAIL) && !columns.containsKey(NAME);
        CobieSheet usual = titled.orElse(isOfContacts ? CobieSheet.CONTACT : CobieSheet.COMPONENT);
        List<String> fillable =
                columns.containsKey(SHEET) ? VALUES : columns(usual).toList();
        table.columns().stream()
                .filter(column -> !columns.containsValue(column) && !Names.same(column.name(), FillInForm.ABOUT))
                .filter(column ->
                        table.rows().stream().anyMatch(row -> !row.cell(column).isEmpty()))
                .forEach(column -> leaveOut(column, usual, fillable));
        table.rows().forEach(row -> add(row, columns, usual));
        return true;
    }

    private void add(Row row, Map<String, Column> columns, CobieSheet usual) {
        UnaryOperator<String> key = name -> Optional.ofNullable(columns.get(name))
                .map(column -> Entry.text(row.cell(column)))
                .filter(text -> !CobieRow.isBlank(text))
                .orElse("");
        CobieSheet sheet = key.apply(SHEET).isEmpty() ? usual : sheet(key.apply(SHEET), row);
        Map<String, Cell> cells = new LinkedHashMap<>();
        columns.forEach((name, column) -> {
            Cell cell = row.cell(column);
            if (!KEYS.contains(name) && !CobieRow.isBlank(cell.text())) {
                if (columns(sheet).anyMatch(name::equals)) {
                    cells.put(name, cell);
                } else {
                    leaveOut(
                            "value", cell.where().toString(), "a " + sheet.title() + " has no " + name + " to fill in");
                }
            }
        });
        String name = sheet == CobieSheet.CONTACT && !key.apply(EMAIL).isEmpty() ? key.apply(EMAIL) : key.apply(NAME);
        String globalId = key.apply(GLOBAL_ID).isEmpty() ? key.apply("ExtIdentifier") : key.apply(GLOBAL_ID);
        entries.add(new Entry(sheet, name, globalId, cells, row.where()));
    }

    private static CobieSheet sheet(String title, Row row) {
        List<String> titles = Stream.of(CobieSheet.values())
                .filter(sheet -> !Fillable.in(sheet).isEmpty())
                .map(CobieSheet::title)
                .toList();
        return CobieSheet.titled(title)
                .filter(sheet -> titles.contains(sheet.title()))
                .orElseThrow(() -> new InputException(
                        row.where(),
                        "there is no sheet '" + title + "' to fill in. There are " + Names.listed(titles) + "."));
    }

    /** People write {@code Serial number} and {@code serial_number} for {@code SerialNumber}. */
    private static Map<String, Column> recognised(Sheet table) {
        Map<String, Column> columns = new LinkedHashMap<>();
        for (Column column : table.columns()) {
            Stream.concat(KEYS.stream(), VALUES.stream())
                    .filter(squeezed(column)::equalsIgnoreCase)
                    .forEach(name -> {
                        if (columns.put(name, column) != null) {
                            throw new InputException(
                                    column.where(), "two columns are headed '" + name + "'. Remove one.");
                        }
                    });
        }
        return columns;
    }

    private static String squeezed(Column column) {
        return column.name().replaceAll("[\\h_*-]", "");
    }

    /** A column of COBie's own, as in a workbook that comes back, is no slip of the pen. */
    private void leaveOut(Column column, CobieSheet sheet, List<String> fillable) {
        leaveOut("column", column.heading(), "it is none that can be filled in, at " + column.where());
        if (!sheet.has(column.name())) {
            warnings.add(column.where() + ": the column '" + column.heading() + "' is not read."
                    + Candidates.nearest(squeezed(column), fillable)
                            .map(name -> " The nearest that can be filled in is " + name + ".")
                            .orElse(""));
        }
    }

    private void leaveOut(String kind, String name, String reason) {
        omissions.add(new Omission("Fill-in " + kind, name, "", reason));
    }
}
