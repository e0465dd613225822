package org.plenum.ifc.recalculation;

import java.nio.file.Path;
import java.util.List;

/** A named state of a whole building, such as "heat pump": its changes, in the order in which they are made. */
public record StateCase(String name, List<StateChange> changes) {
    public StateCase {
        changes = List.copyOf(changes);
    }

    /**
     * Reads lines of {@code NAME=VALUE} as one case, which is named after the file; or a table, CSV or xlsx, with a column
     * for each property and maybe the columns {@code Case}, {@code System}, {@code Space} and {@code Element}.
     */
    public static List<StateCase> read(Path file) {
        return new StateFile(file).cases();
    }
}
