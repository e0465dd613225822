package org.plenum.ifc.handover.sheets;

import java.util.AbstractList;
import java.util.ArrayList;
import java.util.Collection;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.plenum.table.Spreadsheet;

/** Lays out the sheets as COBie's own template does. */
final class CobieWorkbook {
    private static final Set<CobieSheet> REQUIRED = EnumSet.of(
            CobieSheet.CONTACT,
            CobieSheet.FACILITY,
            CobieSheet.FLOOR,
            CobieSheet.SPACE,
            CobieSheet.TYPE,
            CobieSheet.COMPONENT,
            CobieSheet.SPARE,
            CobieSheet.RESOURCE,
            CobieSheet.JOB);

    private CobieWorkbook() {}

    static Spreadsheet of(Cobie cobie) {
        Spreadsheet book = new Spreadsheet()
                .add(
                        "Instruction",
                        List.of(Spreadsheet.Heading.of("Title"), Spreadsheet.Heading.of("COBie2")),
                        instruction());
        for (CobieSheet sheet : CobieSheet.values()) {
            book.add(
                    sheet.title(),
                    (REQUIRED.contains(sheet) ? CobieColumn.Kind.REQUIRED : CobieColumn.Kind.OPTIONAL).colour(),
                    sheet.columns().stream().map(CobieWorkbook::heading).toList(),
                    written(cobie.rows(sheet)));
        }
        Map<String, List<String>> lists = PickLists.of(cobie);
        return book.add(
                "PickLists",
                lists.keySet().stream().map(Spreadsheet.Heading::of).toList(),
                transposed(lists.values()));
    }

    private static Spreadsheet.Heading heading(CobieColumn column) {
        boolean mayBeNumber = column.holdsNumbers() || column.name().equals("Value");
        return new Spreadsheet.Heading(
                column.name(),
                mayBeNumber ? Spreadsheet.Format.GENERAL : Spreadsheet.Format.TEXT,
                column.kind().colour(),
                column.choices());
    }

    private static List<List<Object>> written(List<CobieRow> rows) {
        return new AbstractList<>() {
            @Override
            public List<Object> get(int index) {
                return rows.get(index).written();
            }

            @Override
            public int size() {
                return rows.size();
            }
        };
    }

    private static List<List<String>> instruction() {
        List<List<String>> rows = new ArrayList<>(List.of(
                List.of("Version", "2"),
                List.of("Release", "4"),
                List.of("Purpose", "What facility management needs to know of a building, taken from its IFC model."),
                List.of()));
        Stream.of(CobieSheet.values()).forEach(sheet -> rows.add(List.of(sheet.title(), sheet.contents())));
        rows.addAll(List.of(
                List.of("PickLists", "The values that the reference columns take"),
                List.of(),
                List.of("Yellow", "Required"),
                List.of("Orange", "Names a row of another sheet, or a value of a pick list"),
                List.of("Purple", "Where in the model the row comes from"),
                List.of("Green", "Required only if the client says so"),
                List.of(CobieRow.BLANK, "Not known")));
        return rows;
    }

    private static List<List<String>> transposed(Collection<List<String>> columns) {
        return IntStream.range(0, columns.stream().mapToInt(List::size).max().orElse(0))
                .mapToObj(row -> columns.stream()
                        .map(column -> row < column.size() ? column.get(row) : "")
                        .toList())
                .toList();
    }
}
