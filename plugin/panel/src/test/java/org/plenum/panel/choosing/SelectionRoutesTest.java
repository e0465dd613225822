package org.plenum.panel.choosing;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.plenum.report.Json;

class SelectionRoutesTest extends SamplePanel {
    private static JsonNode step(String kind, Map<String, ?> selection, Object... more) {
        Map<String, Object> query = Json.object("kind", kind, "selection", selection);
        query.putAll(Json.object(more));
        return client.post("api/selection", query).json();
    }

    private static List<String> possible(JsonNode step, String property) {
        return having(step.get("facets"), "property", property)
                .get("values")
                .valueStream()
                .filter(value -> value.get("possible").asBoolean())
                .map(value -> value.get("value").asText())
                .toList();
    }

    @Test
    void theCountFollowsTheChoices() {
        // 4 types, 3 colours and 2 connections; 27 lengths in four heights, and 17 in the fifth.
        assertThat(step("Radiator", Map.of()).get("count").asInt()).isEqualTo(4 * 3 * 2 * (4 * 27 + 17));
        assertThat(step("Radiator", Map.of("Height", "900")).get("count").asInt())
                .isEqualTo(4 * 3 * 2 * 17);
    }

    @Test
    void anImpossibleValueStaysInViewAndHasAReason() {
        JsonNode step = step("Radiator", Map.of("Length", "2100"));
        Map<String, Object> asked = Json.object(
                "kind", "Radiator", "selection", Map.of("Length", "2100"), "property", "Height", "value", "900");

        assertThat(each(having(step.get("facets"), "property", "Height").get("values"), "value"))
                .contains("900");
        assertThat(possible(step, "Height")).containsExactly("300", "400", "500", "600");
        assertThat(possible(step, "Length")).hasSize(27);
        assertThat(client.post("api/selection/reason", asked)
                        .json()
                        .get("reason")
                        .asText())
                .contains("radiators 900 high are made up to 2000 long");
    }

    @Test
    void theLatestChoiceReleasesOnlyWhatConflictsWithIt() {
        JsonNode step = step("Radiator", Json.object("Height", "900", "Length", "2100", "Type", "22"));

        assertThat(each(step.get("released"), "property")).containsExactly("Length");
        assertThat(step.get("count").asInt()).isEqualTo(3 * 2 * 17);
    }

    @Test
    void aRequirementRanksAndGreysOut() {
        JsonNode step = step(
                "Radiator",
                Map.of("Type", "11", "Height", "300"),
                "state",
                LOW_TEMPERATURE,
                "requirements",
                List.of("HeatOutput >= 0.6 kW"));

        assertThat(step.at("/products/0/selection/Length").asText()).isEqualTo("2100");
        assertThat(step.at("/products/0/values/0/value").asDouble()).isCloseTo(output(2.1, 55, 45), within(1e-6));
        assertThat(possible(step, "Length")).hasSize(10).startsWith("2100");
    }

    @Test
    void ifNothingIsEnoughTheNearestIsShownAsMissing() {
        JsonNode step = step(
                "Radiator",
                Map.of("Type", "11", "Height", "300"),
                "state",
                LOW_TEMPERATURE,
                "requirements",
                List.of("HeatOutput >= 5000"));

        assertThat(step.get("count").asInt()).isZero();
        assertThat(each(step.get("products"), "met")).containsExactly("false");
        assertThat(step.at("/notes/0").asText()).contains("No product meets", "300 x 3000");
    }

    @Test
    void whatIsMistypedIsSaidAtItsFieldAndTheProductsStay() {
        JsonNode step = step(
                "Radiator",
                Map.of(),
                "state",
                Map.of("SupplyTemperature", "hot"),
                "requirements",
                List.of("HeatOutput >= 600"));

        assertThat(having(step.get("state"), "property", "SupplyTemperature")
                        .get("problem")
                        .asText())
                .contains("hot");
        assertThat(step.get("ranked").asBoolean()).isFalse();
        assertThat(step.get("products")).hasSize(30);
    }

    @Test
    void aHugeSeriesIsCountedButNotRankedUntilItIsNarrowed() {
        JsonNode step = step(
                "Silencer",
                Map.of(),
                "state",
                Map.of("VolumeFlow", "2000"),
                "requirements",
                List.of("PressureLoss <= 30"));

        assertThat(step.get("count").asText()).matches("2[67]\\d{15}");
        assertThat(step.get("problem").asText()).contains("Choose some of", "Width");
        assertThat(step.get("products")).hasSize(30);
    }

    @ParameterizedTest
    @CsvSource({
        "PR-22-600-1000-GB, 'Panel radiator type 22, 600 x 1000'",
        "flachheizkorper 33 900 1200, 'Panel radiator type 33, 900 x 1200'",
        "splitter, Splitter silencer"
    })
    void searchFindsByNumberAndByWords(String words, String name) {
        JsonNode found = client.get("api/search?q=" + words.replace(' ', '+')).json();

        assertThat(each(found.get("hits"), "name")).containsExactly(name);
    }

    @Test
    void theListReachesProductsThatTheDefaultsRuleOut() {
        JsonNode step = step("HeatPump", Map.of(), "limit", 1000);

        assertThat(step.get("products")).hasSize(step.get("count").asInt());
        assertThat(each(step.get("products"), "name")).contains("Heat pump air-water 6", "Heat pump brine-water 6");
    }

    @Test
    void everyKindLeadsToAProductThatCanBeShown() {
        JsonNode shelf = client.get("api/catalogues").json();

        assertThat(shelf.get("unread")).isEmpty();
        assertThat(each(shelf.get("kinds"), "id"))
                .contains("Radiator", "Pump", "Fan")
                .allSatisfy(kind -> {
                    String first = step(kind, Map.of()).at("/products/0").toString();
                    assertThat(client.post("api/product", first)
                                    .json()
                                    .get("kind")
                                    .asText())
                            .isEqualTo(kind);
                    assertThat(client.post("api/product/scene", first).json().get("shapes"))
                            .isNotEmpty();
                    assertThat(client.post("api/product/curves", first).status())
                            .isEqualTo(200);
                });
    }
}
