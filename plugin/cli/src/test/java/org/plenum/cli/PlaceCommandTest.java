package org.plenum.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.plenum.cli.Placing.HOUSE;
import static org.plenum.cli.Placing.RADIATOR;
import static org.plenum.cli.Placing.STATE;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class PlaceCommandTest {
    @TempDir
    private Path folder;

    private Path out;

    @BeforeEach
    void nameTheResult() {
        out = folder.resolve("out.ifc");
    }

    @Test
    void placesTheReferenceRadiatorAndListsIt() {
        Run placed = Placing.radiator(HOUSE, out, "--space", "Kitchen").done();

        assertThat(placed.err()).isEmpty();
        assertThat(placed.out())
                .contains("Placed Panel radiator 1 in 02 Kitchen", "469.4 W", "X 8.3 m, Y 0.04 m", "Wrote " + out);
        assertThat(Run.of("list", out).done().out().lines())
                .containsExactly(
                        "1 product",
                        "",
                        "PanelRadiator in Heating at SupplyTemperature 55 °C, ReturnTemperature 45 °C, RoomTemperature 20 °C",
                        "  Name              Place       Product                             HeatOutput  MassFlow    PressureLoss",
                        "  Panel radiator 1  02 Kitchen  Panel radiator type 11, 300 x 1600  469.4 W     40.36 kg/h  26.06 Pa",
                        "",
                        "Accessories",
                        "  Panel radiator 1  2 x Wall bracket, WB-300",
                        "",
                        "The state comes from",
                        "  SupplyTemperature  system Heating    Plenum_SystemState.SupplyTemperature",
                        "  ReturnTemperature  system Heating    Plenum_SystemState.ReturnTemperature",
                        "  RoomTemperature    space 02 Kitchen  Pset_SpaceThermalDesign.HeatingDryBulb");
    }

    @Test
    void listsAsJsonWhatEvalSaysOfTheProductAndWhereItIs() {
        JsonNode placed = Placing.radiator(HOUSE, out, "--space", "02", "--json")
                .done()
                .json()
                .at("/products/0");
        JsonNode evaluated =
                Run.of("eval", Run.RADIATORS, RADIATOR, STATE, "--json").done().json();

        JsonNode listed = listed(out).get(0);
        for (String key : List.of("catalogue", "selection", "articles", "static", "state")) {
            assertThat(listed.required(key)).as(key).isEqualTo(evaluated.required(key));
        }
        assertThat(listed.at("/dynamic/HeatOutput/value").asDouble()).isCloseTo(469.4, within(0.05));
        assertThat(listed.at("/dynamic/HeatOutput/unit").asText()).isEqualTo("W");
        assertThat(listed.required("globalId")).isEqualTo(placed.required("globalId"));
        assertThat(List.of("name", "space", "storey", "system"))
                .map(key -> listed.required(key).asText())
                .containsExactly("Panel radiator 1", "02", "Ground floor", "Heating");
    }

    /** At 55/45/20 each 100 mm gives 29.3 W, so 1500 falls short of 450 W. */
    @Test
    void aRequirementChoosesTheProductAndIsKept() {
        place(Run.words("--set Type=11 --set Height=300 --space Kitchen"), STATE, "--require", "HeatOutput>=0.45 kW")
                .done();

        assertThat(listed(out).at("/0/selection/Length").asText()).isEqualTo("1600");
        assertThat(listed(out).at("/0/requirements/0").asText()).isEqualTo("HeatOutput >= 0.45 kW");
    }

    @Test
    void anArticleGoesWhereItIsToldAndWithoutAStateNothingIsCalculated() {
        Run run = place(
                Run.words("--article PR-22-600-800-GB --at -2,1.5,300mm --rotation -90"), "--storey", "Ground floor");

        assertThat(run.done().err()).startsWith("To calculate HeatOutput");
        JsonNode listed = listed(out).get(0);
        assertThat(listed.get("origin")).hasToString("[-2.0,1.5,0.3]");
        assertThat(listed.get("rotation").asDouble()).isEqualTo(270);
        assertThat(listed.get("space").isNull()).isTrue();
        assertThat(listed.get("dynamic")).isEmpty();
    }

    @Test
    void theResultMayBeZippedAndMayReplaceTheModel() throws IOException {
        Path zipped = folder.resolve("house.ifczip");
        Placing.radiator(HOUSE, zipped, "--space", "Kitchen").done();
        Placing.radiator(zipped, zipped, "--space", "Study").done();

        assertThat(Files.readAllBytes(zipped)).startsWith('P', 'K');
        assertThat(listed(zipped).findValuesAsText("space")).containsExactly("02", "05");
        assertThat(folder.toFile().list()).containsExactlyInAnyOrder("house.ifczip", "product-documents");
    }

    @Test
    void aModelWithoutProductsSaysSo() {
        assertThat(Run.of("list", HOUSE).done().out()).contains("no products");
        assertThat(listed(HOUSE)).hasToString("[]");
    }

    private Run place(Object... more) {
        return Run.of("place", HOUSE, "--catalogue", Run.RADIATORS, "-o", out, List.of(more));
    }

    private static JsonNode listed(Path model) {
        return Run.of("list", model, "--json").done().json().required("products");
    }
}
