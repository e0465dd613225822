package org.plenum.panel.editing;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CopyOnWriteArrayList;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.io.TempDir;
import org.plenum.ifc.Model;
import org.plenum.ifc.placement.PlacedProduct;
import org.plenum.ifc.store.ModelStore;
import org.plenum.panel.Client;
import org.plenum.panel.Panel;
import org.plenum.report.Json;

/** A panel on a copy of the sample house. */
abstract class HousePanel {
    static final Path HOUSE = Client.ROOT.resolve("test-models/buildings/house.ifc");

    @TempDir
    Path folder;

    Path file;
    Client client;
    final List<String> warnings = new CopyOnWriteArrayList<>();

    @BeforeEach
    void start() throws IOException {
        file = Files.copy(HOUSE, folder.resolve("house.ifc"));
        client = new Client(Panel.builder()
                .model(ModelStore.file(file))
                .catalogues(Client.CATALOGUES.resolve("radiators.xml"))
                .warningsTo(warnings::add)
                .start());
    }

    @AfterEach
    void stop() {
        client.panel().close();
    }

    /** EN 442's law for the sample's type 11, 300 high, in a room at 20 °C. */
    static double output(double metres, double supply, double back) {
        double excess = (supply - back) / Math.log((supply - 20) / (back - 20));
        return 551 * metres * Math.pow(excess / (10 / Math.log(55.0 / 45)), 1.2196);
    }

    static Map<String, Object> radiator(int length, String... requirements) {
        return Json.object(
                "catalogue", "example-radiators",
                "selection", Map.of("Type", "11", "Height", "300", "Length", String.valueOf(length)),
                "state", Map.of("SupplyTemperature", "75", "ReturnTemperature", "65", "RoomTemperature", "20"),
                "requirements", List.of(requirements));
    }

    JsonNode act(String action, Object... members) {
        return client.post("api/model/" + action, Json.object(members)).json();
    }

    /** Returns the new product's GlobalId. */
    String place(String room, int length, String... requirements) {
        return act("place", "room", room, "choice", radiator(length, requirements))
                .required("product")
                .asText();
    }

    JsonNode move(String product, String room, double x, double y, double rotation) {
        return act(
                "move",
                "product",
                product,
                "room",
                room,
                "pose",
                Map.of("x", x, "y", y, "z", 0.15, "rotation", rotation));
    }

    JsonNode overview() {
        return client.get("api/model").json().required("model");
    }

    JsonNode layout() {
        return client.get("api/model/storeys/Ground%20floor/products").json();
    }

    JsonNode product(String globalId) {
        return client.get("api/model/products/" + globalId).json().required("product");
    }

    byte[] bytes() {
        return client.get("api/model/downloads/model.ifc").bytes();
    }

    static List<PlacedProduct> productsIn(Path model) {
        try (Model read = Model.read(model)) {
            return read.products();
        }
    }
}
