package org.plenum.script;

import java.util.List;
import org.plenum.problem.Location;

/**
 * A place where a script reads or counts a product's values.
 *
 * @param path the arguments before the first that is not a literal; empty if the first is not
 * @param counts whether it only asks how many values there are
 */
public record ValueAccess(List<Object> path, boolean counts, Location where) {

    public ValueAccess {
        path = List.copyOf(path);
    }
}
