package org.plenum.table;

import java.util.Optional;
import org.plenum.problem.InputException;
import org.plenum.problem.Location;
import org.plenum.units.Quantity;
import org.plenum.units.Unit;

/** One cell of a row. Whatever it refuses names its place and its column. */
public final class Cell {
    private final Grid.Entry entry;
    private final Column column;
    private final Location row;
    private final DecimalMarks marks;

    Cell(Grid.Entry entry, Column column, Location row, DecimalMarks marks) {
        this.entry = entry;
        this.column = column;
        this.row = row;
        this.marks = marks;
    }

    public Location where() {
        return new Location(row.source(), row.line(), column.index() + 1);
    }

    public boolean isEmpty() {
        return entry.text().isEmpty();
    }

    /**
     * Returns the text without the spaces around it; of a formula, the result saved with it.
     *
     * @throws InputException if a formula has failed or was never calculated
     */
    public String text() {
        if (entry.kind() == Grid.Kind.FAULT) {
            throw refusal(entry.text());
        }
        return entry.text();
    }

    /** Tells whether the cell holds a number, bare or with a unit that Plenum knows. */
    public boolean isNumber() {
        return entry.kind() != Grid.Kind.FAULT && Numeral.of(entry.text()).isPresent();
    }

    /** Returns the unit that the cell gives, or else its column, or else {@link Unit#NONE}. */
    public Unit unit() {
        return Numeral.of(entry.text()).flatMap(Numeral::unit).or(column::unit).orElse(Unit.NONE);
    }

    /** Returns the number with its own unit, or else its column's, or else {@link Unit#NONE}. */
    public Quantity quantity() {
        String text = text();
        Numeral numeral = Numeral.of(text)
                .orElseThrow(() -> refusal(
                        isEmpty()
                                ? "a number is missing."
                                : "'" + text + "' is not a number, bare or with a unit that Plenum knows."));
        try {
            double value = numeral.value(
                    () -> entry.kind() == Grid.Kind.NUMBER ? Optional.of('.') : marks.of(column, numeral));
            return new Quantity(value, numeral.unit().or(column::unit).orElse(Unit.NONE));
        } catch (InputException e) {
            throw refusal(e.problem());
        }
    }

    /** Returns the number converted to the unit, which it has if neither the cell nor the column gives one. */
    public Quantity quantity(Unit unit) {
        Quantity given = quantity();
        try {
            return given.unit().equals(Unit.NONE) ? new Quantity(given.value(), unit) : given.in(unit);
        } catch (InputException e) {
            throw refusal(e.problem());
        }
    }

    /** Returns the value as it would be typed in an option: a number with a point and its unit, or else the text. */
    public String typed() {
        return isNumber() ? quantity().toString() : text();
    }

    private InputException refusal(String problem) {
        return new InputException(where(), column.heading() + ": " + problem);
    }
}
