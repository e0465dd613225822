package org.plenum.script;

import org.plenum.problem.Location;

/**
 * The text of a script or formula, and where it stands.
 *
 * @param firstLine the line of the file on which the text begins, counted from 1
 */
public record ScriptSource(String text, String file, int firstLine) {

    /** Returns the place in the file of a line of the text. */
    Location at(int line) {
        return Location.of(file, firstLine + line - 1);
    }
}
