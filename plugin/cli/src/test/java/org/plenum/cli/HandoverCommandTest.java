package org.plenum.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class HandoverCommandTest {
    @TempDir
    Path folder;

    @Test
    void theFormIsWrittenFilledInAndStored() throws IOException {
        Path form = folder.resolve("form.csv");
        Path workbook = folder.resolve("cobie.xlsx");
        Path kept = folder.resolve("kept.ifc");
        Run first = Run.of("handover", Placing.HOUSE, "-o", workbook, "--form", form)
                .done();
        Files.writeString(form, Files.readString(form).replace("Component,*,,,,,", "Component,*,,,1.3.2027,1.4.2027,"));

        JsonNode stored = Run.of("handover", Placing.HOUSE, "--fill-in", form, "--store", kept, "--json")
                .done()
                .json();
        Run later = Run.of("handover", kept, "-o", workbook).done();

        assertThat(first.out())
                .containsIgnoringWhitespaces("Component rows 2-14 InstallationDate is missing. Enter it in");
        assertThat(stored.required("stored").asInt()).isEqualTo(2 * 13);
        assertThat(later.out()).doesNotContain("InstallationDate").contains("Manufacturer is missing");
        assertThat(Workbooks.records(Workbooks.cells(workbook).get("Component")))
                .hasSize(13)
                .allSatisfy(row -> assertThat(row)
                        .containsEntry("InstallationDate", "2027-03-01")
                        .containsEntry("BarCode", "n/a"));
    }

    @Test
    void theReportHoldsEachFindingAndStrictFailsOnThem() throws IOException {
        Path report = folder.resolve("report.csv");

        Run run = Run.of("handover", Placing.HOUSE, "--stage", "design", "--report", report, "--strict", "--json");

        assertThat(run.status()).isEqualTo(Failures.FINDINGS);
        assertThat(run.json().required("findings").findValuesAsText("where")).contains("Contact!A1", "Space!D7");
        assertThat(Files.readAllLines(report))
                .contains("Finding,Space,7,06,Category is missing,Enter it in the fill-in table.,missing")
                .anyMatch(line -> line.startsWith("Left out,IfcWall,,South wall,"));
    }

    @Test
    void noFileIsWrittenOverAnotherOrAfterARefusal() throws IOException {
        Path answers = Files.writeString(folder.resolve("answers.xlsx"), "Name,SerialNumber\nBack door,1\n");
        Path model = Files.copy(Placing.HOUSE, folder.resolve("house.ifc"));

        assertThat(Run.of("handover", model, "-o", model).failure(Failures.REFUSED))
                .contains("must end in .xlsx");
        assertThat(Run.of("handover", model, "--store", model).failure(Failures.REFUSED))
                .contains("--fill-in");
        assertThat(Run.of("handover", model, "--fill-in", answers, "-o", answers)
                        .failure(Failures.REFUSED))
                .contains("named twice");
        assertThat(Run.of("handover", model, "--fill-in", answers, "-o", folder.resolve("c.xlsx"), "--store", model)
                        .failure(Failures.REFUSED))
                .contains("answers.xlsx:2", "no component 'Back door'", "Front door");
        assertThat(folder.toFile().list()).containsExactlyInAnyOrder("answers.xlsx", "house.ifc");
        assertThat(model).hasSameBinaryContentAs(Placing.HOUSE);
    }

    @Test
    void anUnknownColumnGetsAWarningWithTheNearest() throws IOException {
        Path answers = Files.writeString(
                folder.resolve("a.csv"),
                "Name,Serial No,Warranty Start,BarCode,TypeName\nFront door,7,2027-03-01,1,Door\n");

        assertThat(Run.of("handover", Placing.HOUSE, "--fill-in", answers)
                        .done()
                        .err()
                        .lines())
                .satisfiesExactly(
                        line -> assertThat(line)
                                .contains("a.csv:1:2", "'Serial No' is not read")
                                .endsWith("SerialNumber."),
                        line -> assertThat(line).contains("'Warranty Start'").endsWith("WarrantyStartDate."));
    }

    @ParameterizedTest
    @ValueSource(strings = {"Name,Space\nFront door,1", "Sheet,Name,RoomTag\nSpace,1,A"})
    void lostLeadingZerosAreNamed(String table) throws IOException {
        Path answers = Files.writeString(folder.resolve("a.csv"), table);

        assertThat(Run.of("handover", Placing.HOUSE, "--fill-in", answers).failure(Failures.REFUSED))
                .contains("there is no space '1'. A spreadsheet drops the leading zeros of '01'.");
    }

    @Test
    void theWorkbookIsFitToBeReadAndPrinted() throws IOException {
        Path model = folder.resolve("heated.ifc");
        Path workbook = folder.resolve("cobie.xlsx");
        Placing.radiator(Placing.HOUSE, model, "--space", "Kitchen").done();
        Run.of(
                        "place",
                        model,
                        "--catalogue",
                        Run.RADIATORS,
                        Run.words("--article PR-22-500-800-WS --space Study -o"),
                        model)
                .done();

        Run.of("handover", model, "-o", workbook).done();

        Map<String, List<List<String>>> sheets = Workbooks.cells(workbook);
        assertThat(sheets.get("Type"))
                .extracting(row -> row.get(0))
                .contains("Wall bracket (WB-300)", "Wall bracket (WB-500)");
        assertThat(Workbooks.records(sheets.get("Attribute")))
                .filteredOn(row -> row.get("Name").equals("HeatOutput"))
                .extracting(row -> row.get("Value"))
                .containsExactly("469.4");
        try (FileSystem zip = FileSystems.newFileSystem(workbook)) {
            assertThat(Files.readString(zip.getPath("xl/workbook.xml")).replace("&apos;", "'"))
                    .contains("'Component'!$A:$A,'Component'!$1:$1");
        }
    }
}
