package org.plenum.cli;

import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.plenum.table.Sheet;

/** Reads whole workbooks as text. */
final class Workbooks {
    private Workbooks() {}

    /** Returns each sheet's rows that have a first cell, the heading included. */
    static Map<String, List<List<String>>> cells(Path file) {
        Map<String, List<List<String>>> sheets = new LinkedHashMap<>();
        Sheet instruction =
                Sheet.read(file, new Sheet.Hints(Optional.empty(), Optional.empty(), List.of("Title", "COBie2")));
        sheets.put(instruction.where().source().replaceAll(".*\\[|]$", ""), rows(instruction));
        for (String title : instruction.otherSheets()) {
            List<String> headings = List.of("Name", "Email", "AreaUnit");
            sheets.put(title, rows(Sheet.read(file, new Sheet.Hints(Optional.of(title), Optional.empty(), headings))));
        }
        return sheets;
    }

    /** Returns the rows below the heading, each by its columns. */
    static List<Map<String, String>> records(List<List<String>> sheet) {
        List<String> heading = sheet.get(0);
        return sheet.stream()
                .skip(1)
                .map(row ->
                        IntStream.range(0, heading.size()).boxed().collect(Collectors.toMap(heading::get, row::get)))
                .toList();
    }

    private static List<List<String>> rows(Sheet sheet) {
        return Stream.concat(
                        Stream.of(sheet.columns().stream()
                                .map(column -> column.heading())
                                .toList()),
                        sheet.rows().stream()
                                .map(row -> sheet.columns().stream()
                                        .map(column -> row.cell(column).text())
                                        .toList()))
                .filter(row -> !row.get(0).isEmpty())
                .toList();
    }
}
