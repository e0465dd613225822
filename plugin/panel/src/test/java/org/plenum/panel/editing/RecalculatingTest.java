package org.plenum.panel.editing;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.plenum.ifc.Model;

class RecalculatingTest extends HousePanel {
    private static final Map<String, String> COOLER =
            Map.of("SupplyTemperature", "55 °C", "ReturnTemperature", "45 °C");
    private static final String KITCHEN = "/rooms/1";

    private JsonNode balance() {
        return client.get("api/model/balance").json();
    }

    @Test
    void aStateCanBeTriedWithoutChangingAnything() {
        place("Kitchen", 1600);
        byte[] before = bytes();

        JsonNode tried = act("balance", "system", "Heating", "state", COOLER);

        assertThat(tried.requiredAt(KITCHEN + "/output").asDouble()).isCloseTo(output(1.6, 55, 45), within(0.01));
        assertThat(tried.required("rooms").findValuesAsText("verdict"))
                .containsExactly("unserved", "short", "unserved", "unserved", "unserved", "unserved");
        assertThat(balance().requiredAt(KITCHEN + "/verdict").asText()).isEqualTo("met");
        assertThat(bytes()).isEqualTo(before);
    }

    @Test
    void coolerWaterLeavesARoomShortUntilItIsReselected() {
        String radiator = place("Kitchen", 1600);
        place("Study", 2000, "HeatOutput >= 480 W");

        act("state", "system", "Heating", "state", COOLER);
        assertThat(balance().requiredAt(KITCHEN + "/demand").asDouble()).isEqualTo(880);
        assertThat(balance().required("short")).extracting(JsonNode::asText).containsExactly(radiator);
        assertThat(balance()
                        .requiredAt("/systems/0/state/SupplyTemperature/value")
                        .asDouble())
                .isEqualTo(55);
        assertThat(product(radiator).requiredAt("/dynamic/HeatOutput/value").asDouble())
                .isCloseTo(469.4, within(0.05));

        assertThat(act("reselect", "system", "Heating").required("summary").asText())
                .isEqualTo("Reselected 1 product in Heating");
        assertThat(balance().requiredAt(KITCHEN + "/verdict").asText()).isEqualTo("met");
        act("undo");
        assertThat(balance().requiredAt(KITCHEN + "/verdict").asText()).isEqualTo("short");
        act("undo");
        assertThat(balance().requiredAt(KITCHEN + "/output").asDouble()).isCloseTo(881.6, within(0.01));
    }

    @Test
    void anotherSystemInTheSameRoomStillCounts() {
        place("Kitchen", 1000);
        act("place", "room", "Kitchen", "choice", radiator(800), "system", "Old circuit");

        act("state", "system", "Heating", "state", COOLER);

        assertThat(balance().requiredAt(KITCHEN + "/output").asDouble())
                .isCloseTo(output(1, 55, 45) + output(0.8, 75, 65), within(0.01));
        act("state", "system", "Old circuit", "state", Map.of("SupplyTemperature", "80"));
        assertThat(balance().requiredAt(KITCHEN + "/output").asDouble())
                .isCloseTo(output(1, 55, 45) + output(0.8, 80, 65), within(0.01));
        assertThat(writtenOutput()).isCloseTo(output(1, 55, 45), within(0.01));
    }

    @Test
    void aRadiatorTakesTheTemperatureOfTheRoomThatItIsMovedTo() {
        Map<String, Object> choice = radiator(800);
        choice.put("state", COOLER);
        String radiator = act("place", "room", "Kitchen", "choice", choice)
                .required("product")
                .asText();

        move(radiator, "Bathroom", 9, 8, 0);

        assertThat(product(radiator).requiredAt("/state/RoomTemperature/value").asDouble())
                .isEqualTo(24);
    }

    private double writtenOutput() {
        try (Model copy = Model.read(new ByteArrayInputStream(bytes()), "copy")) {
            return copy.products().get(0).performance().quantity("HeatOutput").value();
        }
    }

    /** A download writes what waits, so the walk meets every mix of written and waiting steps. */
    @Test
    void thePageAndTheFileAgreeWhereverUndoAndRedoLead() {
        String radiator = place("Kitchen", 1000);
        List<int[]> states = new ArrayList<>(List.of(new int[] {75, 65}));
        int now = 0;
        Random random = new Random(3);
        for (int step = 0; step < 60; step++) {
            int choice = random.nextInt(5);
            if (choice == 0 && now > 0) {
                act("undo");
                now--;
            } else if (choice == 1 && now < states.size() - 1) {
                act("redo");
                now++;
            } else if (choice == 2) {
                assertThat(writtenOutput()).isCloseTo(output(1, states.get(now)[0], states.get(now)[1]), within(0.01));
            } else if (choice > 2) {
                int[] next = states.get(now).clone();
                int side = choice - 3;
                next[side] += side == 0 ? 1 : -1;
                act(
                        "state",
                        "system",
                        "Heating",
                        "state",
                        Map.of(side == 0 ? "SupplyTemperature" : "ReturnTemperature", next[side]));
                states.subList(++now, states.size()).clear();
                states.add(next);
            }
            double expected = output(1, states.get(now)[0], states.get(now)[1]);
            assertThat(balance().requiredAt(KITCHEN + "/output").asDouble()).isCloseTo(expected, within(0.01));
            assertThat(product(radiator).requiredAt("/dynamic/HeatOutput/value").asDouble())
                    .isCloseTo(expected, within(0.01));
        }
        act("save");
        assertThat(productsIn(file).get(0).performance().quantity("HeatOutput").value())
                .isCloseTo(output(1, states.get(now)[0], states.get(now)[1]), within(0.01));
    }

    @Test
    void valuesThatAnotherToolHasOutdatedAreNoticed() throws IOException {
        place("Kitchen", 1000);
        act("save");
        Files.writeString(
                file,
                Files.readString(file)
                        .replace(
                                "'HeatingDryBulb',$,IFCTHERMODYNAMICTEMPERATUREMEASURE(20.)",
                                "'HeatingDryBulb',$,IFCTHERMODYNAMICTEMPERATUREMEASURE(22.)"));
        act("reload");
        assertThat(balance().requiredAt("/systems/0/outdated").asBoolean()).isTrue();

        act("state", "system", "Heating", "state", Map.of());

        assertThat(balance().requiredAt("/systems/0/outdated").asBoolean()).isFalse();
        assertThat(writtenOutput()).isCloseTo(output(1, 73, 63), within(0.01));
    }

    @Test
    void whatCannotBeMendedIsSaid() {
        place("Bedroom", 2000, "HeatOutput >= 90 kW");

        JsonNode outcome = act("reselect", "system", "Heating");

        assertThat(outcome.requiredAt("/warnings/0").asText())
                .startsWith("Panel radiator 1 in 04 Bedroom still falls short: ");
        assertThat(outcome.requiredAt("/model/unsaved")).hasSize(1);
    }

    @Test
    void aStateThatCannotBeCalculatedIsNeitherMetNorShort() {
        place("Kitchen", 1600);

        JsonNode tried = act("balance", "system", "Heating", "state", Map.of("SupplyTemperature", "40"));

        assertThat(tried.requiredAt(KITCHEN + "/verdict").asText()).isEqualTo("unknown");
        assertThat(tried.requiredAt("/failures/0/reason").asText()).isNotBlank();
    }
}
