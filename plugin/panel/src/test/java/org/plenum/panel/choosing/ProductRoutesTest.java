package org.plenum.panel.choosing;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.plenum.report.Json;

class ProductRoutesTest extends SamplePanel {
    private static Map<String, Object> radiatorWith(String... accessories) {
        return radiator(
                "accessories",
                Stream.of(accessories).map(path -> Map.of("path", path)).toList());
    }

    private static JsonNode scene(String detail) {
        return client.post("api/product/scene", radiator("detail", detail)).json();
    }

    @Test
    void aSheetJudgesTheRequirementsAndIgnoresAStateOfOtherProducts() {
        Map<String, Object> state = Json.object("Frequency", "250");
        state.putAll(LOW_TEMPERATURE);
        JsonNode sheet = client.post(
                        "api/product",
                        radiator("state", state, "requirements", List.of("HeatOutput>=600", "Length<=2 m")))
                .json();

        assertThat(having(sheet.get("calculated"), "property", "HeatOutput")
                        .at("/value/value")
                        .asDouble())
                .isCloseTo(output(2.1, 55, 45), within(1e-6));
        assertThat(each(sheet.get("requirements"), "met")).containsExactly("true", "false");
        assertThat(sheet.at("/choice/state").has("Frequency")).isFalse();
    }

    @Test
    void aSheetKeepsTheRulesOfAccessories() {
        JsonNode sheet = client.post("api/product", radiatorWith("FloorStand", "AngleValve", "StraightValve", "Shield"))
                .json();

        assertThat(each(sheet.at("/choice/accessories"), "path")).containsExactly("AngleValve", "Shield");
        assertThat(sheet.get("released")).hasSize(2);
        assertThat(sheet.at("/lacking/0").asText()).contains("Clips", "Screws");
        assertThat(sheet.get("billOfMaterials").isNull()).isTrue();
    }

    @Test
    void theCurveOfARadiatorHoldsTheSpread() {
        JsonNode curves = client.post("api/product/curves", radiator("state", LOW_TEMPERATURE))
                .json();
        JsonNode heat = having(curves.get("curves"), "property", "HeatOutput");

        assertThat(curves.at("/x/0").asDouble()).isCloseTo(30, within(1e-3));
        assertThat(curves.at("/x/60").asDouble()).isEqualTo(90);
        assertThat(heat.get("operating").asDouble()).isCloseTo(output(2.1, 55, 45), within(1e-6));
        for (int i = 0; i <= 60; i++) {
            double supply = curves.get("x").get(i).asDouble();
            assertThat(heat.get("y").get(i).asDouble()).isCloseTo(output(2.1, supply, supply - 10), within(1e-3));
        }
    }

    @Test
    void aPumpHasItsCurveBeforeAnyFlowIsGiven() {
        JsonNode curves = client.post(
                        "api/product/curves",
                        Map.of("catalogue", "example-pumps", "selection", Map.of("Size", "25/1-6")))
                .json();
        JsonNode head = having(curves.get("curves"), "property", "Head");

        assertThat(curves.at("/over/property").asText()).isEqualTo("VolumeFlow");
        assertThat(head.at("/y/0").asDouble())
                .isCloseTo(34808 / 9806.65, within(1e-6))
                .isGreaterThan(head.at("/y/60").asDouble());
        assertThat(head.get("operating").isNull()).isTrue();
    }

    @Test
    void theSceneHasTheProductsSizeItsPortsAndItsDetail() {
        JsonNode coarse = scene("coarse");
        JsonNode points = coarse.at("/shapes/0/points");
        DoubleSummaryStatistics xs = IntStream.range(0, points.size() / 3)
                .mapToDouble(i -> points.get(3 * i).asDouble())
                .summaryStatistics();

        assertThat(xs.getMax() - xs.getMin()).isEqualTo(2.1);
        assertThat(coarse.at("/shapes/0/triangles")).hasSize(12 * 3);
        assertThat(having(coarse.get("ports"), "name", "Supply").get("at")).hasToString("[-1.05,0.0305,0.273]");
        assertThat(scene("fine").at("/shapes/0/triangles").size()).isGreaterThan(1000);
    }

    @Test
    void aHostGetsTheTypesAndTheBill() {
        Map<String, Object> choice = radiatorWith("AngleValve", "Shield/Screws");
        choice.putAll(Map.of("state", LOW_TEMPERATURE, "schema", "IFC4X3"));
        JsonNode delivery = client.post("api/product/delivery", choice).json();

        assertThat(delivery.get("ifc").asText()).contains("IFC4X3", "IFCSPACEHEATERTYPE", "IFCVALVETYPE");
        assertThat(delivery.at("/product/dynamic/HeatOutput/value").asDouble())
                .isCloseTo(output(2.1, 55, 45), within(1e-6));
        assertThat(having(delivery.get("billOfMaterials"), "number", "SC-10")
                        .get("packs")
                        .asInt())
                .isEqualTo(3);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
            'catalogue': 'other'                                | 'other' is not open
            'selection': {'Type': '11'}                         | Length
            'schema': 'IFC5'                                    | no schema
            'detail': 'best'                                    | no level of detail
            'state': {'SupplyTemperature': '55'}                | ReturnTemperature
            'accessories': [{'path': 'Shield'}]                 | Clips
            'accessories': [{'path': 'FloorStand'}]             | cannot be used
            'accessories': [{'path': 'VentKey', 'number': 1.5}] | must be whole
            """)
    void aHostGetsNothingThatIsIncomplete(String change, String cause) {
        String choice = Json.compact(radiator()).replaceFirst("}$", "," + change.replace('\'', '"') + "}");

        assertThat(client.post("api/product/delivery", choice).error(400)).contains(cause);
    }
}
