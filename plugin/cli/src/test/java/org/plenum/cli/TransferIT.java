package org.plenum.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.plenum.cli.Placing.HOUSE;
import static org.plenum.cli.Remote.place;
import static org.plenum.cli.Remote.products;
import static org.plenum.cli.Remote.run;
import static org.plenum.cli.bimserver.TestServer.address;

import com.fasterxml.jackson.databind.JsonNode;
import java.nio.file.Path;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.plenum.cli.bimserver.TestServer;
import org.plenum.ifc.step.StepFile;

/** The commands against the real BIMserver. */
class TransferIT {
    @TempDir
    Path folder;

    @ParameterizedTest
    @CsvSource({"house-ifc2x3.ifc, IFC2X3", "house.ifc, IFC4"})
    void aResultGoesInAndComesBackWithTheSameProducts(String house, String schema) {
        Path result = folder.resolve("result.ifc");
        Path back = folder.resolve("back.ifc");
        String address = address("result " + schema);
        place(HOUSE.resolveSibling(house), result, "--space", "Kitchen").done();
        run(
                        "place",
                        result,
                        "--catalogue",
                        Run.RADIATORS,
                        Run.words("--set Type=22 --set Height=600 --require HeatOutput>=800W --space Study"),
                        Placing.STATE,
                        "--system",
                        "O''Neill's Küche \\ 暖房 🔥",
                        "-o",
                        result)
                .done();
        JsonNode placed = products(result);

        Run pushed = run("push", result, address).done();
        JsonNode pulled = run("pull", address, "-o", back, "--json").done().json();

        assertThat(pushed.out().lines()).containsExactly("Pushed " + result + " as revision 1 of " + address);
        assertThat(pushed.err()).isEmpty();
        assertThat(latestComment("result " + schema)).isEqualTo("result.ifc");
        assertThat(pulled.required("revision").asInt()).isEqualTo(1);
        assertThat(pulled.required("schema").asText()).isEqualTo(schema);
        assertThat(placed.findValuesAsText("system")).containsExactly("Heating", "O''Neill's Küche \\ 暖房 🔥");
        assertThat(placed.at("/0/dynamic/HeatOutput/value").asDouble()).isCloseTo(469.4, within(0.05));
        assertThat(products(back)).isEqualTo(placed);
        assertThat(products(address)).isEqualTo(placed);
        assertThat(run("list", address).done().out())
                .isEqualTo(run("list", result).out());
    }

    @Test
    void aServicesModelInAProjectIsBegunAndThenAddedTo() {
        String address = address("services");

        place(HOUSE, address, "--space", "Kitchen", "--separate").done();
        Run second = place(HOUSE, address, "--space", "Study", "--separate").done();

        assertThat(second.err()).isEmpty();
        assertThat(products(address).findValuesAsText("space")).containsExactly("02", "05");
        assertThat(place(address, address, "--space", "Hall", "--separate").failure(2))
                .contains("leaves the architect's model alone");
    }

    @ParameterizedTest
    @CsvSource({"house-ifc2x3.ifc", "house.ifc"})
    void aProjectIsTheModelAndTheResultOfPlace(String house) {
        String address = address("edited " + house);
        Path last = folder.resolve("last.ifc");

        Run first = place(HOUSE.resolveSibling(house), address, "--space", "Kitchen");
        JsonNode second =
                place(address, address, "--space", "Study", "--json").done().json();
        place(address, last, "--space", "01").done();

        assertThat(first.done().out()).contains("Wrote revision 1 of " + address);
        assertThat(second.required("revision").asInt()).isEqualTo(2);
        assertThat(TestServer.revisions("edited " + house)).isEqualTo(2);
        assertThat(latestComment("edited " + house))
                .isEqualTo("Placed Panel radiator 2 in 05 Study: Panel radiator type 11, 300 x 1600");
        JsonNode listed = products(last);
        assertThat(listed.findValuesAsText("space")).containsExactly("02", "05", "01");
        assertThat(listed.at("/1/globalId")).isEqualTo(second.requiredAt("/products/0/globalId"));
        assertThat(products(address)).containsExactly(listed.get(0), listed.get(1));
        // The server renumbers every entity, and the type and the system must still be recognised.
        try (StepFile model = StepFile.open(last)) {
            assertThat(model.all("IfcSpaceHeaterType")).hasSize(1);
            assertThat(model.all("IfcSystem")).hasSize(1);
        }
    }

    @Test
    void aProjectIsEditedAndChecked() {
        String address = address("moved");
        place(HOUSE, address, "--space", "Kitchen", "--accessory", "AngleValve").done();

        run("move", address, "Panel radiator 1", "--space", "Study", "-o", address)
                .done();

        assertThat(latestComment("moved")).isEqualTo("Moved Panel radiator 1 to 05 Study");
        assertThat(products(address).at("/0/accessories")).hasSize(3);
        assertThat(run("check", address).done().out()).contains("1 product checked, no findings");
        run("remove", address, "Panel radiator 1", "-o", folder.resolve("emptied.ifc"))
                .done();
        assertThat(folder.resolve("emptied.ifc")).content().doesNotContain("Plenum_", "IFCDISTRIBUTIONPORT");
    }

    @Test
    void theResultMayGoToAnotherProject() {
        run("push", HOUSE, address("architect")).done();

        place(address("architect"), address("engineer"), "--space", "Kitchen").done();

        assertThat(products(address("engineer"))).hasSize(1);
        assertThat(TestServer.revisions("architect")).isEqualTo(1);
    }

    @Test
    void aPushThatNamesItsBaseStopsAtALaterRevision() {
        String address = address("based");
        run("push", HOUSE, address).done();
        run("push", HOUSE, address, "--base", 1, "-m", "Zweite Fassung, geprüft")
                .done();

        assertThat(run("push", HOUSE, address, "--base", 1).failure(3))
                .contains("revision 2 was checked in after revision 1");
        assertThat(run("push", HOUSE, address, "--base", 7).failure(2))
                .endsWith("there is no revision 7. The latest is 2.");
        assertThat(TestServer.revisions("based")).isEqualTo(2);
        assertThat(latestComment("based")).isEqualTo("Zweite Fassung, geprüft");
    }

    @Test
    void aRefusedPlacementMakesNoRevisionAndNamesTheProject() {
        String address = address("refused");
        run("push", HOUSE, address).done();

        assertThat(place(address, address, "--space", "Kitchn").failure(2)).contains(address, "Kitchen");
        assertThat(TestServer.revisions("refused")).isEqualTo(1);
    }

    private static String latestComment(String project) {
        JsonNode latest = TestServer.project(project).orElseThrow().get("lastRevisionId");
        return TestServer.call("ServiceInterface.getRevision", Map.of("roid", latest))
                .get("comment")
                .asText();
    }
}
