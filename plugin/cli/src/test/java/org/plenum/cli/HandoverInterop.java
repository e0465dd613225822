package org.plenum.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** COBie from public models, against a published workbook and against ifcfm. */
class HandoverInterop {
    private static final Path DUPLEX = Judge.DATA.resolve("cobie/duplex-handover.ifc");
    private static final Path REASONS =
            Run.ROOT.resolve("plugin/cli/src/test/resources/org/plenum/cli/duplex-differences.tsv");

    private static final Map<String, List<String>> KEYS = Map.of(
            "Contact", List.of("Email"),
            "Zone", List.of("Name", "SpaceNames"),
            "System", List.of("Name", "Category", "ComponentNames"),
            "Job", List.of("Name", "TypeName", "TaskNumber"),
            "Coordinate", List.of("Name", "Category"),
            "Attribute", List.of("Name", "SheetName", "RowName"));

    @TempDir
    Path folder;

    private Map<String, List<List<String>>> exported(Path model) throws IOException {
        Run.of("handover", model, "-o", folder.resolve("cobie.xlsx")).done();
        return Workbooks.cells(folder.resolve("cobie.xlsx"));
    }

    @Test
    void theSheetsAndColumnsAreThePublishedOnes() throws IOException {
        List<String> published = Files.readAllLines(Judge.DATA.resolve("cobie/columns.tsv"));
        List<String> ours = new ArrayList<>();
        exported(DUPLEX).forEach((sheet, rows) -> ours.add(sheet + "\t" + String.join(",", rows.get(0))));

        assertThat(ours).hasSize(20).first().asString().startsWith("Instruction\t");
        assertThat(ours.subList(1, 20)).isEqualTo(published.subList(2, 21));
    }

    /** Cells that are not listed with a reason are equal, which includes every name, GlobalId and relation. */
    @Test
    void theDuplexDiffersFromItsPublishedWorkbookOnlyForKnownReasons() throws IOException {
        var published = Workbooks.cells(Judge.DATA.resolve("cobie/duplex-handover.xlsx"));
        var ours = exported(DUPLEX);
        Map<String, Integer> differences = new TreeMap<>();
        for (String sheet : published.keySet()) {
            if (!sheet.equals("Instruction") && !sheet.equals("PickLists")) {
                compare(
                        sheet,
                        keyed(sheet, published),
                        keyed(sheet, ours),
                        what -> differences.merge(sheet + " " + what, 1, Integer::sum));
            }
        }
        List<String[]> reasons = Files.readAllLines(REASONS).stream()
                .skip(1)
                .map(line -> line.split("\t", -1))
                .toList();

        assertThat(Stream.of("Space", "Type", "Component")
                        .map(sheet -> ours.get(sheet).size() - 1))
                .containsExactly(22, 43, 232);
        assertThat(differences.entrySet().stream().map(difference -> difference.getKey() + " " + difference.getValue()))
                .containsExactlyInAnyOrderElementsOf(reasons.stream()
                        .map(reason -> reason[0] + " " + reason[1] + " " + reason[2])
                        .toList());
        String model = Files.readString(DUPLEX, StandardCharsets.ISO_8859_1);
        assertThat(reasons).allSatisfy(reason -> {
            assertThat(reason[3]).isNotBlank();
            assertThat(model.contains(reason[4].substring(1))).as(reason[3]).isEqualTo(reason[4].startsWith("+"));
        });
    }

    private static Map<List<String>, Map<String, String>> keyed(String sheet, Map<String, List<List<String>>> book) {
        List<String> key = KEYS.getOrDefault(sheet, List.of("Name"));
        return Workbooks.records(book.get(sheet)).stream()
                .collect(Collectors.toMap(
                        row -> key.stream().map(row::get).toList(), row -> row, (first, again) -> first));
    }

    private static void compare(
            String sheet,
            Map<List<String>, Map<String, String>> published,
            Map<List<String>, Map<String, String>> ours,
            Consumer<String> differences) {
        ours.keySet().stream().filter(key -> !published.containsKey(key)).forEach(key -> differences.accept("(added)"));
        published.forEach((key, row) -> {
            if (!ours.containsKey(key)) {
                differences.accept("(absent)");
                return;
            }
            row.forEach((column, text) -> {
                if (!comparable(sheet, column, text)
                        .equals(comparable(sheet, column, ours.get(key).get(column)))) {
                    differences.accept(column);
                }
            });
        });
    }

    /** The model holds its numbers in single precision, and a door's two spaces in no order. */
    private static Object comparable(String sheet, String column, String text) {
        if (sheet.equals("Component") && column.equals("Space")) {
            return Set.of(text.split(", ", -1));
        }
        return text.matches("-?\\d+(\\.\\d+)?(E[-+]?\\d+)?")
                ? (Object) Float.parseFloat(text)
                : text.isEmpty() ? "n/a" : text;
    }

    @Test
    void everyComponentOfIfcfmIsExportedOrLeftOutForAReason() throws IOException {
        Path models = Judge.DATA.resolve("models");
        JsonNode theirs = new ObjectMapper().readTree(Judge.module("judge.cobie", models));
        int exported = 0;

        assertThat(theirs).hasSize(models.toFile().list().length);
        for (var model : theirs.properties()) {
            Path workbook = folder.resolve(model.getKey() + ".xlsx");
            JsonNode report = Run.of("handover", models.resolve(model.getKey()), "-o", workbook, "--json")
                    .done()
                    .json();
            Map<String, Map<String, String>> ours =
                    Workbooks.records(Workbooks.cells(workbook).get("Component")).stream()
                            .collect(Collectors.toMap(
                                    row -> row.get("ExtIdentifier"), row -> row, (first, again) -> first));
            List<String> leftOut = report.required("leftOut").findValuesAsText("globalId");
            for (JsonNode component : model.getValue()) {
                String id = component.required("globalId").asText();
                if (ours.containsKey(id)) {
                    exported++;
                    assertThat(ours.get(id).get("Name"))
                            .contains(component.required("name").asText().strip());
                    assertThat(ours.get(id).get("TypeName"))
                            .contains(component.required("type").asText().strip());
                    assertThat(ours.get(id).get("Space"))
                            .contains(component.required("space").asText().strip());
                } else {
                    assertThat(leftOut).as(model.getKey()).contains(id);
                    assertThat(component.required("class").asText()).isIn("IfcRoof", "IfcSpatialZone");
                }
            }
            assertThat(report.required("findings").findValuesAsText("rule"))
                    .doesNotContain("duplicate", "reference", "unused");
        }
        assertThat(exported).isEqualTo(283);
    }
}
