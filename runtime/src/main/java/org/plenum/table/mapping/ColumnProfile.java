package org.plenum.table.mapping;

import static java.util.stream.Collectors.joining;

import java.text.Normalizer;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.plenum.problem.InputException;
import org.plenum.table.Cell;
import org.plenum.table.Column;
import org.plenum.table.Row;
import org.plenum.table.Sheet;
import org.plenum.text.Names;
import org.plenum.units.Unit;

/**
 * What a column seems to hold, for a first mapping.
 *
 * @param reference how the mapping names the column
 * @param id a name for its property
 * @param cells its text in each row, or nothing for a blank
 * @param unit present if it holds only numbers
 */
record ColumnProfile(Column column, String reference, String id, List<String> cells, Optional<Unit> unit) {
    static final List<String> BLANKS = List.of("-", "–", "n/a");

    /** A code, although it is all digits: a number would lose its leading zeros or its last digits. */
    private static final Pattern CODE = Pattern.compile("0\\d+|\\d{16,}");

    private static final Set<String> RESERVED = Set.of("article", "gtin", "series", "catalogue", "variant", "xmlns");

    static List<ColumnProfile> of(Sheet sheet, List<Row> rows) {
        Set<String> taken = new HashSet<>(RESERVED);
        return sheet.columns().stream()
                .map(column -> new ColumnProfile(
                        column,
                        reference(sheet, column),
                        id(column, taken),
                        rows.stream().map(row -> text(row.cell(column))).toList(),
                        unit(column, rows)))
                .toList();
    }

    private static String reference(Sheet sheet, Column column) {
        boolean isRepeated = sheet.columns().stream()
                        .filter(other -> other.heading().equals(column.heading()))
                        .count()
                > 1;
        boolean isPlain = Markup.oneLine(column.heading()).equals(column.heading());
        return isRepeated || !isPlain ? "#" + (column.index() + 1) : column.heading();
    }

    private static String id(Column column, Set<String> taken) {
        String plain = Normalizer.normalize(column.name().replace("ß", "ss"), Normalizer.Form.NFD)
                .replaceAll("\\p{M}", "");
        String joined = Stream.of(plain.split("[^A-Za-z0-9]+", -1))
                .filter(word -> !word.isEmpty())
                .map(word -> word.substring(0, 1).toUpperCase(Locale.ROOT) + word.substring(1))
                .collect(joining());
        String stem = joined.matches("[A-Z].*") ? joined : "Column" + (joined.isEmpty() ? column.index() + 1 : joined);
        String id = stem;
        for (int n = 2; !taken.add(Names.key(id)); n++) {
            id = stem + "_" + n;
        }
        return id;
    }

    /** A cell without a value counts as blank here; the import reports it. */
    private static String text(Cell cell) {
        try {
            return BLANKS.contains(Names.key(cell.text())) ? "" : cell.text();
        } catch (InputException fault) {
            return "";
        }
    }

    private static Optional<Unit> unit(Column column, List<Row> rows) {
        List<Cell> filled = rows.stream()
                .map(row -> row.cell(column))
                .filter(cell -> !text(cell).isEmpty())
                .toList();
        long numbers = filled.stream()
                .filter(cell -> cell.isNumber() && !CODE.matcher(cell.text()).matches())
                .count();
        if (column.unit().isPresent()) {
            return numbers * 2 >= filled.size() ? column.unit() : Optional.empty();
        }
        if (filled.isEmpty() || numbers < filled.size()) {
            return Optional.empty();
        }
        // Where only some numbers have a unit, as in 10 and 10 A, they are more likely names.
        List<Unit> units = filled.stream().map(Cell::unit).distinct().toList();
        boolean agree = units.size() == 1
                || (!units.contains(Unit.NONE) && units.stream().allMatch(units.get(0)::isConvertibleTo));
        return agree ? Optional.of(units.get(0)) : Optional.empty();
    }

    boolean isFull() {
        return !cells.contains("");
    }

    boolean isNamed(String pattern) {
        return Names.key(column.name()).replaceAll("[^\\p{L}\\d]", "").matches(pattern);
    }
}
