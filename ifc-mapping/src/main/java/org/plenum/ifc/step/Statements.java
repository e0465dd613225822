package org.plenum.ifc.step;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.UnaryOperator;
import org.plenum.problem.FileProblems;

/** Spells a file anew for a reader that takes less than the standard allows. */
public final class Statements {
    private static final String LAST = "END-ISO-10303-21";

    private Statements() {}

    /**
     * Hands over each statement before the closing one: in capitals, without blanks, comments or line breaks, and with
     * its semicolon. Numbers keep their digits.
     *
     * @param file one that {@link StepFile#open} has accepted
     * @param spelling turns a string's text into what stands between its quotes
     */
    public static void forEach(Path file, UnaryOperator<String> spelling, Consumer<String> action) {
        try (Source source = open(file)) {
            Cursor cursor = new Cursor(source, 1 << 16);
            StringBuilder statement = new StringBuilder();
            for (int c = cursor.token(); c != Cursor.END && !LAST.contentEquals(statement); c = cursor.token()) {
                if (c == '\'') {
                    statement
                            .append('\'')
                            .append(spelling.apply(string(cursor)))
                            .append('\'');
                } else {
                    statement.append(Character.toUpperCase((char) cursor.next()));
                }
                if (c == ';') {
                    action.accept(statement.toString());
                    statement.setLength(0);
                }
            }
        } catch (IOException e) {
            throw FileProblems.reading(file, e);
        }
    }

    private static Source open(Path file) throws IOException {
        Optional<Archive> archive = Archive.at(file, file.toString());
        return archive.isPresent() ? archive.get().unpack(file.toString()) : Source.open(file, file.toString());
    }

    private static String string(Cursor cursor) {
        StringBuilder encoded = new StringBuilder();
        cursor.string(c -> encoded.append((char) c));
        return Strings.decode(encoded.toString());
    }
}
