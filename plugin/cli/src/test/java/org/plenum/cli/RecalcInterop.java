package org.plenum.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.plenum.ifc.Model;

/** Recalculates in models that others made, and has IfcOpenShell judge the results. */
class RecalcInterop {
    private static final Path MODELS = Judge.DATA.resolve("models");

    @TempDir
    private Path folder;

    private static JsonNode approved(Path before, Path after) throws IOException {
        JsonNode verdict =
                new ObjectMapper().readTree(Judge.module("judge.edits", before, after, Judge.DATA.resolve("psets")));
        assertThat(verdict.required("faults"))
                .isNotEmpty()
                .allSatisfy(faults -> assertThat(faults).isEmpty());
        return verdict;
    }

    /** One model of each schema. */
    @ParameterizedTest
    @CsvSource({"magicad-ducts.ifc", "revit-rotated-site.ifc", "pcert-hvac-4x3.ifc"})
    void aRadiatorAndARealHeatPumpAreRecalculatedInEverySchema(String name) throws IOException {
        Path placed = folder.resolve("placed.ifc");
        Path out = folder.resolve("out.ifc");
        Path catalogue =
                Files.copy(Judge.DATA.resolve("vdi/PART22_Mitsubishi_excerpt.vdi"), folder.resolve("pump.vdi"));
        String storey;
        try (Model model = Model.read(MODELS.resolve(name))) {
            storey = model.storeys().get(0).globalId();
        }
        Placing.radiator(MODELS.resolve(name), placed, "--storey", storey).done();
        Run.of(
                        "place",
                        placed,
                        "--catalogue",
                        catalogue,
                        "--storey",
                        storey,
                        Run.words("--system Plant --state SourceTemperature=4.5 --state SupplyTemperature=40 -o"),
                        placed)
                .done();
        Files.delete(catalogue);

        Run.of("recalc", placed, "--system", "Heating", Recalc.LOW, "-o", out).done();
        Recalc.run(out, Run.words("--system Plant --state SourceTemperature=7 --state SupplyTemperature=35"))
                .done();

        assertThat(Recalc.listed(placed))
                .extracting(product -> Math.round(10 * Recalc.output(product)))
                .containsExactly(73500L, 4694L);
        assertThat(Recalc.listed(out))
                .extracting(product -> Math.round(10 * Recalc.output(product)))
                .containsExactly(83000L, 2821L);
        assertThat(approved(placed, out).required("changed").fieldNames())
                .toIterable()
                .allMatch(type -> type.startsWith("IfcProperty"));
    }

    @Test
    void aReselectedRadiatorKeepsItsPipes() throws IOException {
        Path placed = folder.resolve("placed.ifc");
        Path out = folder.resolve("out.ifc");
        Run.of(
                        "replace",
                        MODELS.resolve("revit-boiler-radiator.ifc"),
                        "0LMbjl8XfFaui1YxJs_D1K",
                        "--catalogue",
                        Run.RADIATORS,
                        Placing.STATE,
                        Run.words("--article PR-22-600-800-WS --require HeatOutput>=550W -o"),
                        placed)
                .done();

        Run.of("recalc", placed, Recalc.LOW, "--reselect", "--strict", "-o", out)
                .done();

        JsonNode seen = approved(placed, out).required("elements").required("EnEff_Radiator:600/800/100 D15:908064");
        assertThat(seen.get("globalId").asText()).isEqualTo("0LMbjl8XfFaui1YxJs_D1K");
        assertThat(seen.get("insideRoom").asBoolean()).isTrue();
        assertThat(seen.get("joints").findValuesAsText("to"))
                .contains("0TJPc8GpDERBDrJzrP06JE", "0WJuu7uCz5t9YanFC0T9SV");
    }

    @Test
    void theDemosSuccessorsAreInTheirRoomsAndClearOfEverything() throws IOException {
        Run.of("demo", "-o", folder).done();

        assertThat(Judge.approved(Placing.HOUSE, folder.resolve("house-heat-pump.ifc")))
                .hasSize(6)
                .allSatisfy(PlaceInterop::assertOnAWall);
    }
}
