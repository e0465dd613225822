package org.plenum.table;

import static java.util.stream.Collectors.toSet;

import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;

/** Decides what {@code 1,200} means: by the other numbers of its column, or else by those of the whole table. */
final class DecimalMarks {
    private final List<Grid.Line> lines;
    private final List<Column> columns;
    private final boolean isCommaSeparated;
    private final Optional<Character> given;
    private final Map<Integer, Evidence> evidence = new HashMap<>();

    private record Evidence(Set<Character> marks, boolean isMeasured) {}

    DecimalMarks(
            List<Grid.Line> lines, List<Column> columns, Optional<Character> separator, Optional<Character> given) {
        this.lines = lines;
        this.columns = columns;
        this.isCommaSeparated = separator.equals(Optional.of(','));
        this.given = given;
    }

    synchronized Optional<Character> of(Column column, Numeral numeral) {
        if (given.isPresent()) {
            return given;
        }
        Set<Character> marks = evidence(column).marks();
        if (marks.isEmpty()) {
            marks = columns.stream().flatMap(other -> credible(evidence(other))).collect(toSet());
        }
        if (marks.isEmpty() && isCommaSeparated && numeral.digits().contains(".")) {
            // Where the comma is decimal, spreadsheets separate with semicolons.
            return Optional.of('.');
        }
        return marks.size() == 1 ? marks.stream().findFirst() : Optional.empty();
    }

    /** Where commas may be decimal, a point in another column counts only in a measure: 1.01 may be a room. */
    private Stream<Character> credible(Evidence found) {
        return found.marks().stream().filter(mark -> mark == ',' || isCommaSeparated || found.isMeasured());
    }

    private Evidence evidence(Column column) {
        return evidence.computeIfAbsent(column.index(), index -> {
            Set<Character> marks = new HashSet<>();
            boolean isMeasured = column.unit().isPresent();
            for (Grid.Line line : lines) {
                Grid.Entry entry = line.at(index);
                Optional<Numeral> numeral =
                        entry.kind() == Grid.Kind.TEXT ? Numeral.of(entry.text()) : Optional.empty();
                numeral.flatMap(Numeral::proof).ifPresent(marks::add);
                isMeasured |= numeral.flatMap(Numeral::unit).isPresent();
            }
            return new Evidence(marks, isMeasured);
        });
    }
}
