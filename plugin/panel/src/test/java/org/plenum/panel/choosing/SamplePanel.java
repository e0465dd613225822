package org.plenum.panel.choosing;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.plenum.panel.Client;
import org.plenum.panel.Panel;
import org.plenum.report.Json;

/** A panel on the sample catalogues. */
abstract class SamplePanel {
    static final Map<String, String> LOW_TEMPERATURE =
            Map.of("SupplyTemperature", "55", "ReturnTemperature", "45 °C", "RoomTemperature", "20");

    static Client client;

    @BeforeAll
    static void start() {
        client = new Client(Panel.builder().catalogues(Client.CATALOGUES).start());
    }

    @AfterAll
    static void stop() {
        client.panel().close();
    }

    /** EN 442's law for the sample's type 11, 300 high, in a room at 20 °C. */
    static double output(double metres, double supply, double back) {
        double excess = (supply - back) / Math.log((supply - 20) / (back - 20));
        return 551 * metres * Math.pow(excess / (10 / Math.log(55.0 / 45)), 1.2196);
    }

    static Map<String, Object> radiator(Object... more) {
        Map<String, Object> choice = Json.object(
                "catalogue", "example-radiators", "selection", Map.of("Type", "11", "Height", "300", "Length", "2100"));
        choice.putAll(Json.object(more));
        return choice;
    }

    static JsonNode having(JsonNode list, String member, String text) {
        return list.valueStream()
                .filter(item -> item.path(member).asText().equals(text))
                .findFirst()
                .orElseThrow(() -> new AssertionError("no " + member + " " + text + " in " + list));
    }

    static List<String> each(JsonNode list, String member) {
        return list.valueStream().map(item -> item.path(member).asText()).toList();
    }
}
