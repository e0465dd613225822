package org.plenum.table.mapping;

import java.nio.file.Path;
import java.util.List;
import org.plenum.problem.Location;

/**
 * What became of a table's rows.
 *
 * @param rows the number of rows below the heading that are not empty
 * @param leftOut the rows that are not in the catalogue; all others are
 * @param warnings what else deserves a look, such as the faults that validation finds in the catalogue
 */
public record ImportReport(
        Path mapping,
        int rows,
        int products,
        List<LeftOut> leftOut,
        List<String> unusedColumns,
        List<String> warnings) {

    /** Why a row is not in the catalogue. */
    public enum Cause {
        /** It says nothing that an earlier row has not said, so nothing is lost. */
        REPEATED,
        /** The mapping does not ask for it. */
        NOT_WANTED,
        /** It contradicts an earlier row. */
        CONFLICT,
        /** One of its cells cannot be used. */
        FAULTY
    }

    /** A row that is not in the catalogue, at the cell that is the cause if there is one. */
    public record LeftOut(Location where, Cause cause, String reason) {}

    public ImportReport {
        leftOut = List.copyOf(leftOut);
        unusedColumns = List.copyOf(unusedColumns);
        warnings = List.copyOf(warnings);
    }

    public int imported() {
        return rows - leftOut.size();
    }
}
