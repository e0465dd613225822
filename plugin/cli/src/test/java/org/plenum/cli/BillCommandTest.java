package org.plenum.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.plenum.table.Row;
import org.plenum.table.Sheet;

/** {@code plenum list --bom}. The quantities are worked out from radiators.xml. */
class BillCommandTest {
    @TempDir
    static Path folder;

    private static Path model;

    @BeforeAll
    static void placeTwoRadiatorsWithShields() throws IOException {
        model = folder.resolve("m.ifc");
        Files.writeString(model, Files.readString(Placing.HOUSE).replace("'02'", "'=1+1'"));
        Placing.radiator(model, model, "--space", "Kitchen", "--accessory", "Screws")
                .done();
        Placing.radiator(model, model, "--space", "Living room", "--accessory", "Screws", "--accessory", "AngleValve")
                .done();
    }

    @Test
    void quantitiesAreAddedBeforeTheyAreRoundedUpToPacks() {
        JsonNode lines = Run.of("list", model, "--bom", "--json").done().json().get("billOfMaterials");

        assertThat(lines)
                .extracting(
                        line -> line.get("number").asText(),
                        line -> line.get("quantity").asInt(),
                        line -> line.get("packs").asInt(),
                        line -> line.get("accessoryOf").size())
                .containsExactly(
                        tuple("PR-11-300-1600-WS", 2, 2, 0),
                        tuple("RS-300-1600", 2, 2, 1),
                        tuple("SC-10", 48, 5, 1),
                        tuple("WB-300", 4, 4, 1),
                        tuple("TV-1050", 1, 1, 1));
        assertThat(lines.at("/2/gtin").asText()).isEqualTo("9520000010034");
    }

    @Test
    void aWorkbookKeepsGtinsAndNamesAsText() {
        Path file = folder.resolve("bill.xlsx");
        assertThat(Run.of("list", model, "--bom", "-o", file).done().out())
                .containsSubsequence("Products", "PR-11", "Accessories", "5 of 10", "Wrote");

        Sheet sheet = Sheet.read(file);
        Row screws = sheet.rows().get(2);
        assertThat(screws.cell(sheet.column("GTIN")).text()).isEqualTo("9520000010034");
        assertThat(screws.cell(sheet.column("Quantity")).text()).isEqualTo("48");
        assertThat(screws.cell(sheet.column("Rooms")).text()).contains("=1+1");
    }

    @Test
    void noCellOfACsvFileBeginsAsAFormula() throws IOException {
        Path alone = folder.resolve("alone.ifc");
        Path file = folder.resolve("bill.csv");
        Files.writeString(alone, Files.readString(model).replace("'Example Heating'", "'@SUM(A1)'"));
        Run.of("list", alone, "--bom", "-o", file).done();

        assertThat(Files.readAllLines(file))
                .hasSize(6)
                .anyMatch(
                        line -> line.matches("\"?'@SUM\\(A1\\)\"?,SC-10,9520000010034,Screw for concrete,48,10,5,.*"));
    }

    @Test
    void onlyABillIsWrittenAndOnlyAsATable() {
        assertThat(Run.of("list", model, "-o", folder.resolve("x.csv")).failure(2))
                .contains("--bom");
        assertThat(Run.of("list", model, "--bom", "-o", model).failure(2)).contains(".xlsx or .csv");
        assertThat(Run.of("list", Placing.HOUSE, "--bom").done().out()).contains("nothing");
    }
}
