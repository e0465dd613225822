package org.plenum.table;

import static java.util.stream.Collectors.groupingBy;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;
import org.apache.commons.csv.CSVRecord;
import org.plenum.problem.InputException;
import org.plenum.problem.Location;

/** Splits separated text, by the separator that it declares or that fits it best. */
final class Csv {
    private static final Pattern DECLARED = Pattern.compile("(?i)\"?sep=([^\"\\n])\"?[,;\\t ]*\\n");
    private static final int SAMPLE = 200;

    /** Of two that fit equally, the earlier is taken: it is less likely to stand in a value. */
    private static final List<Character> SEPARATORS = List.of('\t', ';', ',', '|');

    private Csv() {}

    static Grid read(String text, String source, boolean isTakenForWestern) {
        Matcher declared = DECLARED.matcher(text);
        boolean isDeclared = declared.lookingAt();
        // An empty line stands for the declaration, so that the others keep their numbers.
        String body = isDeclared ? text.substring(declared.end() - 1) : text;
        char separator = isDeclared ? declared.group(1).charAt(0) : separator(body);
        List<Grid.Line> lines = new ArrayList<>();
        OptionalInt broken = split(body, separator, Integer.MAX_VALUE, lines);
        if (broken.isPresent()) {
            throw new InputException(
                    Location.of(source, broken.getAsInt()),
                    "a value in quotes does not end at its closing quote. Close it, and double each quote inside it.");
        }
        return new Grid(source, lines, Optional.of(separator), List.of(), isTakenForWestern);
    }

    private static char separator(String text) {
        char best = ',';
        long bestFit = 0;
        for (char candidate : SEPARATORS) {
            List<Grid.Line> lines = new ArrayList<>();
            split(text, candidate, SAMPLE, lines);
            Map<Integer, Long> widths = lines.stream()
                    // Tabs that only end a line are stray ones.
                    .filter(line -> candidate != '\t' || line.end() > 1)
                    .map(line -> line.entries().size())
                    .filter(width -> width > 1)
                    .collect(groupingBy(width -> width, Collectors.counting()));
            long parted = widths.values().stream().mapToLong(Long::longValue).sum();
            long fit = parted
                    + widths.values().stream().mapToLong(Long::longValue).max().orElse(0);
            if (fit > bestFit) {
                best = candidate;
                bestFit = fit;
            }
        }
        return best;
    }

    /** Adds the lines that are not empty, and returns the number of the one that could not be split. */
    private static OptionalInt split(String text, char separator, int most, List<Grid.Line> lines) {
        CSVFormat format = CSVFormat.RFC4180
                .builder()
                .setDelimiter(separator)
                .setIgnoreSurroundingSpaces(true)
                .get();
        int number = 1;
        try (CSVParser parser = CSVParser.parse(text, format)) {
            Iterator<CSVRecord> records = parser.iterator();
            while (lines.size() < most && records.hasNext()) {
                Grid.Line line = new Grid.Line(
                        number, records.next().stream().map(Grid.Entry::text).toList());
                if (line.end() > 0) {
                    lines.add(line);
                }
                number = Math.toIntExact(parser.getCurrentLineNumber()) + 1;
            }
            return OptionalInt.empty();
        } catch (IOException | UncheckedIOException e) {
            return OptionalInt.of(number);
        }
    }
}
