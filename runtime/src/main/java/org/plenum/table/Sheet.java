package org.plenum.table;

import java.nio.charset.Charset;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import org.plenum.problem.Candidates;
import org.plenum.problem.InputException;
import org.plenum.problem.Location;
import org.plenum.text.Names;

/**
 * A table with a heading row.
 *
 * <pre>{@code
 * Sheet rooms = Sheet.read(Path.of("rooms.xlsx"));
 * Column load = rooms.column("Load");
 * for (Row row : rooms.rows()) {
 *     Quantity watts = row.cell(load).quantity(Unit.of("W"));
 * }
 * }</pre>
 *
 * @param where the heading row
 * @param columns those that have a heading
 * @param rows those below the heading that are not empty
 * @param above the rows that are not empty and stand above the heading, such as a title
 * @param western the first line beyond ASCII of a file that is not Unicode, and so is taken for Windows-1252
 * @param otherSheets the workbook's other visible sheets, if none was asked for by name
 */
public record Sheet(
        Location where,
        List<Column> columns,
        List<Row> rows,
        List<Location> above,
        Optional<Location> western,
        List<String> otherSheets) {

    public Sheet {
        columns = List.copyOf(columns);
        rows = List.copyOf(rows);
        above = List.copyOf(above);
        otherSheets = List.copyOf(otherSheets);
    }

    /**
     * What the caller knows of a table.
     *
     * @param sheet the sheet of a workbook; otherwise the first visible one with most of the headings
     * @param decimalMark the point or the comma; otherwise the file's own numbers decide
     * @param headings some that the table may have, by which its heading row is told from a title
     * @param encoding that of a CSV file which is not Unicode
     */
    public record Hints(
            Optional<String> sheet,
            Optional<Character> decimalMark,
            List<String> headings,
            Optional<Charset> encoding) {
        public static final Hints NONE = new Hints(Optional.empty(), Optional.empty(), List.of());

        public Hints {
            headings = List.copyOf(headings);
        }

        public Hints(Optional<String> sheet, Optional<Character> decimalMark, List<String> headings) {
            this(sheet, decimalMark, headings, Optional.empty());
        }
    }

    public static Sheet read(Path file) {
        return read(file, Hints.NONE);
    }

    /** Reads CSV or xlsx, whichever the file holds. */
    public static Sheet read(Path file, Hints hints) {
        Grid grid = TableFile.read(file, hints);
        return Headings.sheet(grid, hints);
    }

    /**
     * Finds a column by its heading, with or without the unit and whatever the case.
     *
     * @throws InputException if several have that heading
     */
    public Optional<Column> find(String name) {
        List<Column> found = matching(column -> column.heading().equals(name));
        if (found.isEmpty()) {
            found = matching(column -> Names.same(column.heading(), name));
        }
        if (found.isEmpty()) {
            found = matching(column -> Names.same(column.name(), name));
        }
        if (found.size() > 1) {
            throw new InputException(
                    found.get(1).where(),
                    "columns " + (found.get(0).index() + 1) + " and "
                            + (found.get(1).index() + 1) + " are both headed '" + name + "'. Rename one.");
        }
        return found.stream().findFirst();
    }

    /** Returns the column with that heading, or refuses with the headings that there are. */
    public Column column(String name) {
        return find(name)
                .orElseThrow(() -> new InputException(
                        where,
                        "there is no column '" + name + "'. The columns are "
                                + Candidates.near(
                                        name,
                                        columns.stream().map(Column::heading).toList()) + "."));
    }

    private List<Column> matching(Predicate<Column> test) {
        return columns.stream().filter(test).toList();
    }
}
