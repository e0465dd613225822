package org.plenum.cli;

import java.util.stream.Collectors;
import java.io.IOException;
import java.util.stream.IntStream;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.nio.file.Path;
import org.dhatim.fastexcel.reader.ReadableWorkbook;
/** Reads a workbook with nothing of Plenum's. */
final class Workbooks {
    private Workbooks() {}

    /** Returns each sheet's rows that have a first cell, the heading included. */
    static Map<String, List<List<String>>> cells(Path file) throws IOException {
        Map<String, List<List<String>>> sheets = new LinkedHashMap<>();
        try (ReadableWorkbook book = new ReadableWorkbook(file.toFile())) {
            for (var sheet : book.getSheets().toList()) {
                sheets.put(
                        sheet.getName(),
                        sheet.read().stream()
                                .map(row -> row.stream()
                                        .map(cell -> cell == null ? "" : cell.getText().replace('\u00A0', ' ').strip())
                                        .toList())
                                .filter(row -> !row.isEmpty() && !row.get(0).isEmpty())
                                .toList());
            }
        }
        return sheets;
    }

    /** Returns the rows below the heading, each by its columns. */
    static List<Map<String, String>> records(List<List<String>> sheet) {
        List<String> heading = sheet.get(0).stream().filter(name -> !name.isEmpty()).toList();
        return sheet.stream()
                .skip(1)
                .map(row -> IntStream.range(0, heading.size())
                        .boxed()
                        .collect(Collectors.toMap(heading::get, column -> column < row.size() ? row.get(column) : "")))
                .toList();
    }
}
