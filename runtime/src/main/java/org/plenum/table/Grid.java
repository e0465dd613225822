package org.plenum.table;

import java.text.Normalizer;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.plenum.problem.Location;

/**
 * The cells of a file before any is taken for a heading.
 *
 * @param source the file, and the sheet of a workbook
 * @param lines those that are not empty
 * @param separator that of a CSV file
 */
record Grid(
        String source,
        List<Line> lines,
        Optional<Character> separator,
        List<String> otherSheets,
        boolean isTakenForWestern) {

    enum Kind {
        TEXT,
        /** A workbook's number, which is written here with a decimal point. */
        NUMBER,
        /** A cell without a value; its text says why. */
        FAULT
    }

    record Entry(String text, Kind kind) {
        static final Entry EMPTY = new Entry("", Kind.TEXT);

        static Entry text(String written) {
            int from = 0;
            int to = written.length();
            while (from < to && isBlank(written.charAt(from))) {
                from++;
            }
            while (to > from && isBlank(written.charAt(to - 1))) {
                to--;
            }
            return from == to
                    ? EMPTY
                    : new Entry(Normalizer.normalize(written.substring(from, to), Normalizer.Form.NFC), Kind.TEXT);
        }

        private static boolean isBlank(char c) {
            return c <= ' ' || Character.isSpaceChar(c) || c == '\uFEFF' || c == '\u200B';
        }
    }

    record Line(int number, List<Entry> entries) {
        Entry at(int index) {
            return index < entries.size() ? entries.get(index) : Entry.EMPTY;
        }

        Stream<String> texts() {
            return entries.stream().map(Entry::text).filter(text -> !text.isEmpty());
        }

        /** Returns the number of cells up to the last that is not empty. */
        int end() {
            int end = entries.size();
            while (end > 0 && entries.get(end - 1).text().isEmpty()) {
                end--;
            }
            return end;
        }
    }

    Optional<Location> western() {
        return lines.stream()
                .filter(line -> isTakenForWestern
                        && line.texts().flatMapToInt(String::chars).anyMatch(c -> c > 0x7F))
                .findFirst()
                .map(this::where);
    }

    Location where(Line line) {
        return Location.of(source, line.number());
    }
}
