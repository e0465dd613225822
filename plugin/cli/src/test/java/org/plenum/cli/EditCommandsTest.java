package org.plenum.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class EditCommandsTest {
    private static final String RADIATOR = "Panel radiator 1";

    @TempDir
    private static Path shared;

    /** The reference radiator in the kitchen, with three vent keys. */
    private static Path heated;

    @TempDir
    private Path folder;

    @BeforeAll
    static void heat() {
        heated = shared.resolve("heated.ifc");
        Placing.radiator(Placing.HOUSE, heated, "--space", "Kitchen", "--accessory", "VK-1=3")
                .done();
    }

    @Test
    void listShowsAccessoriesUnderTheirProduct() {
        JsonNode products = Run.of("list", heated, "--json").done().json().required("products");

        assertThat(products).hasSize(1);
        assertThat(products.get(0).required("accessories"))
                .extracting(piece -> piece.get("quantity") + " "
                        + piece.at("/articles/0/number").asText())
                .containsExactly("3 VK-1", "1 WB-300", "1 WB-300");
        assertThat(Run.of("list", heated).out()).contains("2 x Wall bracket, WB-300", "3 x Vent key, VK-1");
    }

    @Test
    void replaceChangesOnlyTheValuesThatAreGiven() {
        JsonNode old = Run.of("list", heated, "--json").json().at("/products/0");

        JsonNode now = replace("--set Length=800 --state supplytemperature=45 --state ReturnTemperature=35");

        assertThat(now.get("globalId")).isEqualTo(old.get("globalId"));
        assertThat(now.get("origin")).isEqualTo(old.get("origin"));
        assertThat(now.at("/articles/0/number").asText()).isEqualTo("PR-11-300-800-WS");
        assertThat(now.at("/dynamic/HeatOutput/value").asDouble()).isCloseTo(282.1 / 2, within(0.05));
        assertThat(now.get("accessories")).hasSize(3);
    }

    @Test
    void replaceSizesInTheOldState() {
        JsonNode now = replace("--set Type=11 --set Height=300 --require HeatOutput>=600 --no-accessories");

        assertThat(now.at("/selection/Length").asText()).isEqualTo("2100");
        assertThat(now.get("accessories").findValuesAsText("path"))
                .containsOnly("WallBracket")
                .hasSize(3);
    }

    @Test
    void moveAndRemoveSayWhatTheyDid() throws IOException {
        JsonNode moved = Run.of("move", heated, RADIATOR, "--space", "Study", "-o", out(), "--json")
                .done()
                .json();
        assertThat(moved.get("origin")).hasToString("[5.95,9.46,0.15]");

        assertThat(Run.of("remove", out(), RADIATOR, "-o", out()).done().out())
                .contains("Removed Panel radiator 1", "Wall bracket 1");
        assertThat(out()).hasSameBinaryContentAs(Placing.HOUSE);
    }

    @Test
    void ifOneOfSeveralCannotBeRemovedNothingIsWritten() {
        assertThat(Run.of("remove", heated, RADIATOR, "Panel radiator 2", "-o", out())
                        .failure(2))
                .contains("there is no element 'Panel radiator 2'");
        assertThat(out()).doesNotExist();
    }

    @Test
    void aMissingNeighbourCatalogueCostsOnlyItsAccessory() throws IOException {
        Path alone = Files.copy(Run.RADIATORS, folder.resolve("radiators.xml"));
        List<Object> place = List.of(
                "place", Placing.HOUSE, "--catalogue", alone, Placing.RADIATOR, "--space", "Kitchen", "-o", out());

        assertThat(Run.of(place).done().out()).contains("2 x Wall bracket");
        assertThat(Run.of(place, "--accessory", "AngleValve").failure(2)).contains("valves.xml");
    }

    private JsonNode replace(String options) {
        return Run.of(
                        "replace",
                        heated,
                        RADIATOR,
                        "--catalogue",
                        Run.RADIATORS,
                        Run.words(options),
                        "-o",
                        out(),
                        "--json")
                .done()
                .json()
                .at("/products/0");
    }

    private Path out() {
        return folder.resolve("out.ifc");
    }

    @Test
    void replaceSaysWhenARequirementIsNoLongerMet(@TempDir Path scratch) {
        Path kept = Path.of("src/test/resources/org/plenum/cli/kept/format-1.ifc");

        Run run = Run.of(
                "replace",
                kept,
                "Panel radiator 1",
                "--catalogue",
                Run.RADIATORS,
                "--set",
                "Length=800",
                "-o",
                scratch.resolve("a.ifc"));

        assertThat(run.done().err()).contains("was sized for HeatOutput >= 460 W, but now has 234.7 W");
    }
}
