package org.plenum.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** What a model once said of a radiator is not handed over as true when it no longer is. */
class OutdatedHandoverTest {
    private static final Path ANSWERS = Run.ROOT.resolve("test-models/handover/answers.csv");

    private Path folder;
    private Path model;

    @BeforeEach
    void nameTheModel(@TempDir Path temporary) {
        folder = temporary;
        model = folder.resolve("house-heated.ifc");
    }

    private Run handOver() {
        return Run.of("handover", model, "-o", folder.resolve("h.zip"), "--fill-in", ANSWERS, "--strict");
    }

    private String register() throws IOException {
        try (FileSystem zip = FileSystems.newFileSystem(folder.resolve("h.zip"))) {
            return Files.readString(zip.getPath("asset-register.html"));
        }
    }

    @Test
    void staleValuesAreAFindingUntilTheyAreRecalculated() throws IOException {
        Run.of("demo", "-o", folder).done();
        Recalc.run(model, "--state", "SupplyTemperature=45").done();

        Run run = handOver();

        assertThat(run.status()).isEqualTo(Failures.FINDINGS);
        assertThat(run.out())
                .contains("the calculated values are stale: ", "plenum recalc", "Plenum's own", "6 findings");
        assertThat(register()).contains("Values are stale", "Why they no longer hold");

        Recalc.run(model, "--state", "ReturnTemperature=35").done();
        handOver().done();
        assertThat(register()).doesNotContain("Values are", "no longer hold");
    }

    @Test
    void aStateThatAnotherToolEditedIsAFindingUntilItIsRecalculated() throws IOException {
        Run.of("demo", "-o", folder).done();
        OtherTool.change(model, "Plenum_SystemState", "SupplyTemperature", OtherTool.celsius(60));

        Run run = handOver();

        assertThat(run.status()).isEqualTo(Failures.FINDINGS);
        assertThat(run.out()).contains("out of date: SupplyTemperature is now 60 °C. Run plenum recalc.", "6 findings");
        assertThat(register()).contains("Values are out of date", "SupplyTemperature is now 60 °C");

        Recalc.run(model).done();
        handOver().done();
    }

    @ParameterizedTest
    @CsvSource({"house.ifc, IFC4", "house-ifc2x3.ifc, IFC2X3", "house.ifc, IFC4X3_ADD2"})
    void aSuccessorKeepsTheTagButNothingOfTheOldUnit(String house, String schema) throws IOException {
        Files.writeString(
                model,
                Files.readString(Placing.HOUSE.resolveSibling(house)).replace("(('IFC4'))", "(('" + schema + "'))"));
        Placing.radiator(model, model, "--space", "Kitchen", "--require", "HeatOutput>=450 W")
                .done();
        Path answers = Files.writeString(folder.resolve("a.csv"), """
                Name,SerialNumber,InstallationDate,WarrantyStartDate,TagNumber
                Panel radiator 1,A-17,2027-03-01,2027-04-01,R-02
                """);
        Run.of("handover", model, "--fill-in", answers, "--store", model).done();

        Run run = Recalc.run(model, Recalc.LOW, "--reselect").done();

        assertThat(run.err())
                .contains("SerialNumber 'A-17'", "InstallationDate '2027-03-01'", "WarrantyStartDate '2027-04-01'")
                .doesNotContain("Pset_", "COBie_", "R-02");
        assertThat(model).content().contains("'R-02'").doesNotContain("'A-17'", "'2027-03-01'", "'2027-04-01'");
    }

    @ParameterizedTest
    @CsvSource({"house.ifc, Panel", "house-ifc2x3.ifc, Panel", "house.ifc, Compact"})
    void aNewEditionDescribesTheSameUnit(String house, String series) throws IOException {
        Placing.radiator(Placing.HOUSE.resolveSibling(house), model, "--space", "Kitchen")
                .done();
        String bracket = Run.of("list", model, "--json")
                .json()
                .findPath("accessories")
                .get(0)
                .get("name")
                .asText();
        Path answers = Files.writeString(folder.resolve("a.csv"), """
                Name,SerialNumber,InstallationDate
                Panel radiator 1,A-17,2027-03-01
                %s,B-4,
                """.formatted(bracket));
        Run.of("handover", model, "--fill-in", answers, "--store", model).done();
        Path edition =
                Recalc.edition(folder, text -> text.replace("<series id=\"Panel\"", "<series id=\"" + series + "\""));

        Run run = Recalc.run(model, "--catalogue", edition).done();

        assertThat(run.out()).contains("edition 2026.1 -> 2027.1");
        assertThat(run.err())
                .contains(bracket + " is not kept: SerialNumber 'B-4'")
                .doesNotContain("A-17", "Pset_");
        assertThat(model).content().contains("'A-17'", "'2027-03-01'");
    }
}
