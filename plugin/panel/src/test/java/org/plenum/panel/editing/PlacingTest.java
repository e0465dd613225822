package org.plenum.panel.editing;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.plenum.report.Json;

class PlacingTest extends HousePanel {
    @Test
    void thePlanHasTheRoomsAndTheFabric() {
        String storey = overview().requiredAt("/storeys/0/id").asText();

        JsonNode plan = client.get("api/model/storeys/" + storey + "/plan").json();

        assertThat(plan.requiredAt("/rooms/1/name").asText()).isEqualTo("02 Kitchen");
        assertThat(plan.requiredAt("/rooms/1/floor/area").asDouble()).isCloseTo(4.38 * 4.5, within(1e-6));
        assertThat(plan.required("parts").findValuesAsText("kind")).containsOnly("wall", "door", "window");
    }

    @Test
    void aRadiatorGoesUnderTheWindowAndIntoTheHeating() {
        String radiator = place("Kitchen", 1600);

        // The window runs from 7.5 to 9.1 m.
        assertThat(layout().requiredAt("/products/0/pose/x").asDouble()).isCloseTo(8.3, within(0.01));
        assertThat(product(radiator).required("system").asText()).isEqualTo("Heating");
        assertThat(file).hasSameBinaryContentAs(HOUSE);
    }

    @Test
    void withoutARequirementItIsSizedForItsShareOfTheRoom() {
        String first = place("Kitchen", 1000);
        String second = place("Kitchen", 1000);

        assertThat(product(first).requiredAt("/requirements/0").asText()).matches("HeatOutput >= 55[01] W");
        assertThat(product(second).requiredAt("/requirements/0").asText()).matches("HeatOutput >= 3(29|30) W");
        assertThat(product(place("Kitchen", 400)).required("requirements")).isEmpty();
    }

    @Test
    void aPointOnTheStoreyNeedsNoRoom() {
        act(
                "place",
                "storey",
                "Ground floor",
                "point",
                Map.of("x", 20, "y", -3),
                "choice",
                radiator(800),
                "system",
                "Garden");

        assertThat(layout().requiredAt("/products/0/pose"))
                .hasToString("{\"x\":20.0,\"y\":-3.0,\"z\":0.15,\"rotation\":0.0}");
        assertThat(layout().requiredAt("/products/0/room").isNull()).isTrue();
    }

    @Test
    void collisionsComeAndGoWithMoves() {
        place("Kitchen", 1600);
        String other = place("Study", 800);

        move(other, "Kitchen", 8.3, 0.05, 0);
        assertThat(layout().required("findings").findValuesAsText("rule")).contains("collision");
        move(other, "Kitchen", 6.06, 2, 90);
        assertThat(layout().required("findings").findValuesAsText("rule"))
                .contains("wall-collision")
                .doesNotContain("collision");
        move(other, "Kitchen", 10.46, 2, 90);
        assertThat(layout().required("findings")).isEmpty();
        assertThat(product(other).required("space").asText()).isEqualTo("02");
    }

    @Test
    void undoAndRedoGoThroughEveryVersion() {
        List<byte[]> versions = new ArrayList<>(List.of(bytes()));
        String radiator = place("Kitchen", 1600);
        versions.add(bytes());
        move(radiator, "Study", 6, 8, 45);
        versions.add(bytes());
        act("replace", "product", radiator, "choice", radiator(600));
        versions.add(bytes());
        assertThat(product(radiator).requiredAt("/selection/Length").asText()).isEqualTo("600");
        act("remove", "product", radiator);
        versions.add(bytes());
        assertThat(product(radiator).isNull()).isTrue();

        for (int version = 3; version >= 0; version--) {
            act("undo");
            assertThat(bytes()).isEqualTo(versions.get(version));
        }
        assertThat(client.post("api/model/undo", "").error(400)).contains("nothing to undo");
        assertThat(overview().required("unsaved")).isEmpty();
        for (int version = 1; version <= 4; version++) {
            act("redo");
            assertThat(bytes()).isEqualTo(versions.get(version));
        }
        act("undo");
        place("Hall", 400);
        assertThat(overview().required("redo").isNull()).isTrue();
    }

    @Test
    void whatIsRefusedIsNamedAndChangesNothing() {
        assertThat(client.post("api/model/place", Json.object("room", "Kitchn", "choice", radiator(800)))
                        .error(400))
                .contains("Kitchen");
        assertThat(client.post(
                                "api/model/place",
                                Json.object("room", "Bathroom", "choice", radiator(3000), "system", " "))
                        .error(400))
                .contains("needs a name");
        assertThat(client.post("api/model/remove", Map.of("product", "South wall"))
                        .error(400))
                .contains("not the building itself");
        assertThat(client.post("api/model/move", Map.of("product", "x", "pose", Map.of("x", "far")))
                        .error(400))
                .contains("pose.x must be a number");
        assertThat(client.post("api/model/place", "[").error(400)).contains("not JSON");
        assertThat(client.get("api/model/downloads/pom.xml").error(404)).contains("model.ifc");
        assertThat(overview().required("undo").isNull()).isTrue();
        assertThat(HOUSE).hasBinaryContent(bytes());
    }
}
