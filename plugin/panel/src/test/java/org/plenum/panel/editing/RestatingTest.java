package org.plenum.panel.editing;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.plenum.report.Json;

class RestatingTest extends HousePanel {
    private static final Map<String, String> COOLER =
            Map.of("SupplyTemperature", "55 °C", "ReturnTemperature", "45 °C");

    private JsonNode balance() {
        return client.get("api/model/balance").json();
    }

    private JsonNode kitchen() {
        return balance().requiredAt("/rooms/1");
    }

    private static Map<String, Object> inKitchen(Map<String, String> state) {
        Map<String, Object> choice = radiator(1600);
        choice.put("state", state);
        return Json.object("room", "Kitchen", "choice", choice);
    }

    private JsonNode placeAt(Map<String, String> state) {
        return client.post("api/model/place", inKitchen(state)).json();
    }

    private void forgetRoomTemperatures() throws IOException {
        Files.writeString(file, Files.readString(file).replace("'HeatingDryBulb'", "'Other'"));
        act("reload");
    }

    @Test
    void aProductWithAStateOfItsOwnIsMarkedAndCanFollowItsSystem() {
        place("Study", 1000);
        JsonNode placed = placeAt(Map.of("SupplyTemperature", "80", "ReturnTemperature", "70"));
        String radiator = placed.required("product").asText();
        assertThat(placed.requiredAt("/warnings/0").asText()).endsWith("press Follow the system.");
        assertThat(product(radiator).required("own"))
                .hasToString("{\"SupplyTemperature\":\"system\",\"ReturnTemperature\":\"system\"}");
        assertThat(act("state", "system", "Heating", "state", COOLER)
                        .requiredAt("/warnings/0")
                        .asText())
                .contains("does not reach what has its own: Panel radiator 2");
        assertThat(kitchen().required("verdict").asText()).isEqualTo("met");

        act("follow", "product", radiator);

        assertThat(product(radiator).required("own")).isEmpty();
        assertThat(kitchen().required("verdict").asText()).isEqualTo("short");
        assertThat(kitchen().required("output").asDouble()).isCloseTo(output(1.6, 55, 45), within(0.01));
        act("undo");
        assertThat(kitchen().required("output").asDouble()).isCloseTo(output(1.6, 80, 70), within(0.01));
    }

    @Test
    void aRoomThatWasSizedTooSmallGetsAdviceForThePage() {
        place("Kitchen", 600);

        assertThat(act("state", "system", "Heating", "state", COOLER)
                        .requiredAt("/warnings/0")
                        .asText())
                .contains("loses 880 W")
                .endsWith("Add a product, or press Replace to size one anew.");
    }

    @Test
    void aProductCanFollowItsRoom() {
        String radiator = placeAt(Map.of("SupplyTemperature", "75", "ReturnTemperature", "65", "RoomTemperature", "24"))
                .required("product")
                .asText();
        assertThat(product(radiator).requiredAt("/own/RoomTemperature").asText())
                .isEqualTo("space");

        act("follow", "product", radiator, "room", true);

        assertThat(kitchen().required("output").asDouble()).isCloseTo(output(1.6, 75, 65), within(0.01));
    }

    @Test
    void aHeaterWithoutAStateIsFlaggedUntilItsSystemAndItsRoomGiveOne() throws IOException {
        forgetRoomTemperatures();
        placeAt(Map.of());
        assertThat(kitchen().required("verdict").asText()).isEqualTo("unknown");
        assertThat(balance().requiredAt("/systems/0/lacks").findValuesAsText("property"))
                .containsExactly("SupplyTemperature", "ReturnTemperature");

        act("state", "system", "Heating", "state", Map.of("SupplyTemperature", "55 °C"));
        act("state", "system", "Heating", "state", Map.of("ReturnTemperature", "45 °C"));
        assertThat(balance().requiredAt("/systems/0/lacks")).isEmpty();
        assertThat(balance().requiredAt("/failures/0/reason").asText()).isEqualTo("the state lacks RoomTemperature.");

        act("room", "room", "Kitchen", "state", Map.of("RoomTemperature", "20 °C"));
        assertThat(balance().required("failures")).isEmpty();
        assertThat(kitchen().required("temperature").asDouble()).isCloseTo(20, within(1e-9));
        assertThat(kitchen().required("output").asDouble()).isCloseTo(output(1.6, 55, 45), within(0.01));

        act("undo");
        assertThat(kitchen().required("temperature").isNull()).isTrue();
        assertThat(kitchen().required("verdict").asText()).isEqualTo("unknown");
    }

    @Test
    void halfAStateIsRefusedWithoutAdviceForTheCommandLine() throws IOException {
        forgetRoomTemperatures();

        assertThat(client.post("api/model/place", inKitchen(COOLER)).error(400))
                .endsWith("lacks RoomTemperature, on which HeatOutput depends.");
    }
}
