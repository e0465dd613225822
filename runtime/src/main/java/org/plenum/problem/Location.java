package org.plenum.problem;

import java.io.Serializable;

/**
 * A place in some input.
 *
 * @param source a file, an address or an option, as the user wrote it
 * @param line counted from 1; 0 when the source as a whole is meant
 * @param column counted from 1; 0 when the line as a whole is meant
 */
public record Location(String source, int line, int column) implements Serializable {

    public static Location of(String source) {
        return new Location(source, 0, 0);
    }

    public static Location of(String source, int line) {
        return new Location(source, line, 0);
    }

    @Override
    public String toString() {
        return source + (line > 0 ? ":" + line : "") + (line > 0 && column > 0 ? ":" + column : "");
    }
}
