package org.plenum.table.mapping;

import static java.util.stream.Collectors.toSet;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.plenum.problem.InputException;
import org.plenum.table.Cell;
import org.plenum.table.Column;
import org.plenum.table.Row;
import org.plenum.text.Names;
import org.plenum.units.Quantity;
import org.plenum.units.Unit;

/**
 * A column as a mapping reads it.
 *
 * @param unit that of its bare numbers
 * @param blanks what stands for no value, in the form in which cells are compared
 */
record Field(Column column, Optional<Unit> unit, Set<String> blanks) {

    /** Reads the column that one element names, with the unit and the blanks that it or its parent gives. */
    static Field of(Column found, Node node, List<String> blanks) {
        Optional<Unit> stated = node.reading(() -> node.optional("unit").map(Unit::of));
        // What stands in round brackets may only look like a unit, as in "Temperature (in)".
        boolean isWord = found.heading().endsWith(")")
                && stated.flatMap(unit -> found.unit().filter(own -> !own.isConvertibleTo(unit)))
                        .isPresent();
        Column column = isWord
                ? new Column(found.index(), found.heading(), found.heading(), Optional.empty(), found.where())
                : found;
        if (stated.isPresent()
                && column.unit().isPresent()
                && !isSame(stated.get(), column.unit().get())) {
            throw node.refusal("the unit here is " + stated.get() + ", but the table gives " + column.name() + " in "
                    + column.unit().get() + ".");
        }
        return new Field(
                column,
                stated.or(column::unit),
                Stream.concat(blanks.stream(), node.items("blank").stream())
                        .map(Field::key)
                        .collect(toSet()));
    }

    private static boolean isSame(Unit one, Unit other) {
        return one.isConvertibleTo(other)
                && Math.abs(new Quantity(1, one).in(other).value() - 1) < 1e-9;
    }

    /** Returns the form in which cells are compared: in any case, and {@code 0.0} as {@code 0}. */
    static String key(String text) {
        int end = text.length();
        while (end > 0 && text.charAt(end - 1) == '0') {
            end--;
        }
        boolean isWhole = end > 1 && text.length() - end < 3 && ".,".indexOf(text.charAt(end - 1)) >= 0;
        return Names.key(isWhole ? text.substring(0, end - 1) : text);
    }

    /** Refuses the mapping if this column's numbers cannot be had in that unit. */
    void requireFit(Unit target, Node node) {
        if (unit.isPresent() && !unit.get().isConvertibleTo(target)) {
            throw node.refusal(column.name() + " is in " + unit.get() + ", which cannot be converted to "
                    + (target.equals(Unit.NONE) ? "a plain number" : target) + ".");
        }
    }

    Optional<Cell> cell(Row row) {
        Cell cell = row.cell(column);
        return cell.isEmpty() || blanks.contains(key(cell.text())) ? Optional.empty() : Optional.of(cell);
    }

    Optional<String> text(Row row) {
        return cell(row).map(cell -> Markup.oneLine(cell.text())).filter(text -> !text.isEmpty());
    }

    /** Returns the number in the column's own unit, or in the given one if it has none. */
    Optional<Quantity> quantity(Row row, Unit otherwise) {
        try {
            return cell(row).map(cell -> cell.quantity(unit.orElse(otherwise)));
        } catch (InputException e) {
            throw new InputException(
                    row.cell(column).where(),
                    e.problem() + " If it stands for no value, add it to blank= in the mapping.",
                    e);
        }
    }

    InputException refusal(Row row, String problem) {
        return new InputException(row.cell(column).where(), column.heading() + ": " + problem);
    }
}
