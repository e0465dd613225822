package org.plenum.table;

import org.plenum.problem.InputException;
import org.plenum.problem.Location;

/** A row below the heading. */
public final class Row {
    private final Grid.Line line;
    private final Location where;
    private final int width;
    private final DecimalMarks marks;

    Row(Grid.Line line, Location where, int width, DecimalMarks marks) {
        this.line = line;
        this.where = where;
        this.width = width;
        this.marks = marks;
    }

    /** Returns the place, whose line is the row of a workbook or the line of a CSV file. */
    public Location where() {
        return where;
    }

    /**
     * Returns the cell in that column, which is empty if the row ends before it.
     *
     * @throws InputException if the row has more cells than the heading, so that they may have shifted
     */
    public Cell cell(Column column) {
        if (line.end() > width) {
            throw new InputException(
                    where,
                    "this row has " + line.end() + " cells, but the heading has " + width
                            + ". Put quotes around a value that holds the separator.");
        }
        return new Cell(line.at(column.index()), column, where, marks);
    }
}
