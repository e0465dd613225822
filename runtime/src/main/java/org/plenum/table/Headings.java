package org.plenum.table;

import static java.util.stream.Collectors.toMap;
import static java.util.stream.Collectors.toSet;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.plenum.problem.InputException;
import org.plenum.problem.Location;
import org.plenum.text.Names;
import org.plenum.units.Unit;

/** Finds the heading row of a grid and the units that it gives. */
final class Headings {
    private static final int SEARCHED = 50;
    private static final Pattern WITH_UNIT =
            Pattern.compile("(.*?) ?(?:\\[([^\\[]*)]|\\(((?:[^()]|\\([^()]*\\)){1,30})\\))");

    /** Units that nothing else can be mistaken for when a heading is in capitals, as mW can for MW. */
    private static final Map<String, String> IN_ANY_CASE = Stream.of(
                    "mm cm m2 m² m3 m³ kg kg/h kg/s kW kWh Pa kPa bar mbar m3/h m³/h l/s l/h l/min m/s Hz dB dB(A) rpm cfm gpm psi"
                            .split(" ", -1))
            .collect(toMap(Names::key, symbol -> symbol));

    private Headings() {}

    static Sheet sheet(Grid grid, Sheet.Hints hints) {
        List<Grid.Line> lines = grid.lines();
        if (lines.isEmpty()) {
            throw new InputException(Location.of(grid.source()), "is empty. A table needs a row of headings.");
        }
        int at = headingRow(lines, hints.headings());
        Grid.Line heading = lines.get(at);
        boolean hasUnitRow = at + 2 < lines.size() && isUnitRow(lines.get(at + 1), lines.get(at + 2));
        List<Column> columns = new ArrayList<>();
        for (int i = 0; i < heading.end(); i++) {
            String text = heading.at(i).text();
            if (!text.isEmpty()) {
                Optional<Unit> below = hasUnitRow ? unit(lines.get(at + 1).at(i).text()) : Optional.empty();
                columns.add(column(i, text, below, new Location(grid.source(), heading.number(), i + 1)));
            }
        }
        List<Grid.Line> body = lines.subList(at + (hasUnitRow ? 2 : 1), lines.size());
        DecimalMarks marks = new DecimalMarks(body, columns, grid.separator(), hints.decimalMark());
        int width = grid.separator().isPresent() ? heading.entries().size() : Integer.MAX_VALUE;
        return new Sheet(
                grid.where(heading),
                columns,
                body.stream()
                        .map(line -> new Row(line, grid.where(line), width, marks))
                        .toList(),
                lines.subList(0, at).stream().map(grid::where).toList(),
                grid.western(),
                grid.otherSheets());
    }

    /** Returns how many of the expected headings the likeliest row has. */
    static long fit(List<Grid.Line> lines, List<String> expected) {
        return lines.stream()
                .limit(SEARCHED)
                .mapToLong(line -> fit(line, expected))
                .max()
                .orElse(0);
    }

    private static long fit(Grid.Line line, List<String> expected) {
        Set<String> found = line.texts()
                .flatMap(text -> Stream.of(
                        text, column(0, text, Optional.empty(), Location.of("")).name()))
                .map(text -> Names.key(oneLine(text)))
                .collect(toSet());
        return expected.stream()
                .map(Names::key)
                .distinct()
                .filter(found::contains)
                .count();
    }

    /** Without known headings, it is the first row that is more than half full, unless a fuller one of words follows. */
    private static int headingRow(List<Grid.Line> lines, List<String> expected) {
        long fit = expected.isEmpty() ? 0 : fit(lines, expected);
        long widest = lines.stream()
                .limit(SEARCHED)
                .mapToLong(line -> line.texts().count())
                .max()
                .orElse(0);
        int at = 0;
        while (fit > 0
                ? fit(lines.get(at), expected) < fit
                : lines.get(at).texts().count() * 2 <= widest) {
            at++;
        }
        while (fit == 0
                && at + 2 < lines.size()
                && lines.get(at + 1).texts().count() > lines.get(at).texts().count()
                && lines.get(at + 1).texts().allMatch(text -> Numeral.of(text).isEmpty())) {
            at++;
        }
        return at;
    }

    private static boolean isUnitRow(Grid.Line line, Grid.Line next) {
        boolean any = false;
        for (int i = 0; i < line.end(); i++) {
            String text = line.at(i).text();
            if (!text.isEmpty() && !isDash(unbracketed(text))) {
                String below = next.at(i).text();
                if (unit(text).isEmpty()
                        || !(below.isEmpty() || Numeral.of(below).isPresent())) {
                    return false;
                }
                any = true;
            }
        }
        return any;
    }

    private static Column column(int index, String written, Optional<Unit> below, Location where) {
        String heading = oneLine(written);
        // "Load in kW" says what "Load (kW)" does.
        Matcher parts = WITH_UNIT.matcher(heading.replaceFirst(" in ([^\\s()\\[\\]]+)$", " ($1)"));
        if (parts.matches() && !parts.group(1).isEmpty()) {
            String symbol = Objects.requireNonNullElse(parts.group(2), parts.group(3));
            // In round brackets, min is a minimum far more often than a minute.
            Optional<Unit> unit = Names.same(symbol, "min") && parts.group(2) == null ? Optional.empty() : unit(symbol);
            if (unit.isPresent() || isDash(symbol)) {
                return new Column(index, heading, parts.group(1), unit, where);
            }
        }
        return new Column(index, heading, heading, below, where);
    }

    private static Optional<Unit> unit(String text) {
        String symbol = unbracketed(text).strip();
        return symbol.matches("\\d*")
                ? Optional.empty()
                : Numeral.knownUnit(IN_ANY_CASE.getOrDefault(Names.key(symbol), symbol));
    }

    private static String unbracketed(String text) {
        return text.matches("\\[.*]|\\(.*\\)") ? text.substring(1, text.length() - 1) : text;
    }

    private static boolean isDash(String text) {
        return text.strip().matches("[-–—]");
    }

    private static String oneLine(String text) {
        return text.replaceAll("[\\h\\v]+", " ");
    }
}
