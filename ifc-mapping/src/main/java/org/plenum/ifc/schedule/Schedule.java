package org.plenum.ifc.schedule;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.plenum.problem.Candidates;
import org.plenum.problem.InputException;
import org.plenum.problem.Location;
import org.plenum.table.Cell;
import org.plenum.table.Column;
import org.plenum.table.Row;
import org.plenum.table.Sheet;

/** A table with a row for each room, or for each product. docs/schedules.md lists its columns. */
public final class Schedule {
    private final Path file;
    private final Sheet sheet;
    private final Map<Field, List<Column>> fields = new EnumMap<>(Field.class);
    private final List<Column> others;

    private Schedule(Path file, Sheet sheet) {
        this.file = file;
        this.sheet = sheet;
        this.others = new ArrayList<>(sheet.columns());
        for (Field field : Field.values()) {
            if (field != Field.LISTED_ROOM) {
                claim(field, field);
            } else if (!has(Field.ROOM)) {
                claim(field, Field.ROOM);
            }
        }
        if (!has(Field.ROOM) && !has(Field.STOREY)) {
            throw new InputException(
                    sheet.where(),
                    "no column says where the products go. Head one 'Room'. The columns are "
                            + Candidates.near(
                                    "Room",
                                    sheet.columns().stream()
                                            .map(Column::heading)
                                            .toList()) + ".");
        }
        if (sheet.rows().isEmpty()) {
            throw new InputException(sheet.where(), "there are no rows below the headings.");
        }
    }

    /** Reads a CSV file, or the sheet of an xlsx workbook that has most of a schedule's headings. */
    public static Schedule read(Path file) {
        return read(file, Optional.empty());
    }

    /** Reads the sheet of that name. */
    public static Schedule read(Path workbook, String sheet) {
        return read(workbook, Optional.of(sheet));
    }

    private static Schedule read(Path file, Optional<String> sheet) {
        List<String> headings = Stream.of(Field.values())
                .flatMap(field -> field.headings().stream())
                .toList();
        return new Schedule(file, Sheet.read(file, new Sheet.Hints(sheet, Optional.empty(), headings)));
    }

    Path file() {
        return file;
    }

    /** Returns the first line whose letters rest on a guess of the code page. */
    Optional<Location> western() {
        return sheet.western();
    }

    List<Row> rows() {
        return sheet.rows();
    }

    /** Returns the columns that may name a catalogue's properties. */
    List<Column> others() {
        return others;
    }

    /** Returns a row's cell for a field, unless it is empty. */
    Optional<Cell> cell(Row row, Field field) {
        return fields.getOrDefault(field, List.of()).stream()
                .map(row::cell)
                .filter(Schedule::isFilled)
                .findFirst();
    }

    Optional<String> text(Row row, Field field) {
        return cell(row, field).map(Cell::text);
    }

    /** People put a dash where nothing applies. */
    static boolean isFilled(Cell cell) {
        return !List.of("", "-", "–", "—").contains(cell.text());
    }

    /** Some programs write every number with decimals, and so 22.0 for the type or the room 22. */
    static String withoutDecimals(String text) {
        return text.replaceFirst("^(\\d+)[.,]0+$", "$1");
    }

    boolean has(Field field) {
        return fields.containsKey(field);
    }

    private void claim(Field headed, Field meaning) {
        for (String heading : headed.headings()) {
            List<Column> found = others.stream()
                    .filter(column -> Field.plain(column.name()).equals(Field.plain(heading)))
                    .toList();
            if (found.size() > 1 && meaning != Field.NOTE) {
                throw new InputException(
                        found.get(1).where(), "two columns are headed '" + heading + "'. Rename or remove one.");
            }
            others.removeAll(found);
            found.forEach(column ->
                    fields.computeIfAbsent(meaning, none -> new ArrayList<>()).add(column));
        }
    }
}
