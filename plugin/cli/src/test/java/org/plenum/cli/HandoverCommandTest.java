package org.plenum.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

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
}
