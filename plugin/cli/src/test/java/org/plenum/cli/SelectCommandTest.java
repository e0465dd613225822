package org.plenum.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SelectCommandTest {
    private static final List<String> LOW = EvalCommandTest.state("55", "45", "20");
    private static final List<String> FLAT = Run.words("--set Type=11 --set Height=300");

    @Test
    void countsExactlyAndListsTheFirstPage() {
        JsonNode page = Run.of("select", Run.RADIATORS, "--json").done().json();

        // 4 types, 4 heights in 27 lengths and one in 17, 3 colours, 2 connections.
        assertThat(page.get("count").textValue()).isEqualTo(String.valueOf(4 * (4 * 27 + 17) * 3 * 2));
        assertThat(page.get("products")).hasSize(100);
        assertThat(page.at("/options/Type")).map(JsonNode::textValue).containsExactly("11", "12", "22", "33");
    }

    @Test
    void offersOnlyValuesThatLeadToAProduct() {
        JsonNode page = Run.of("select", Run.RADIATORS, "--set", "Length=2.4 m", "--limit", 3, "--json")
                .done()
                .json();

        assertThat(page.at("/options/Height")).map(JsonNode::textValue).containsExactly("300", "400", "500", "600");
        assertThat(page.get("options").has("Length")).isFalse();
        assertThat(page.get("products")).hasSize(3);
    }

    /** 469.4 W at 1600 mm is 293.4 W/m, so 600 W takes 2045 mm. */
    @Test
    void ranksTheBestFitFirst() {
        JsonNode page = Run.of("select", Run.RADIATORS, FLAT, LOW, "--require", "HeatOutput>=600 W", "--json")
                .done()
                .json();

        assertThat(page.get("products"))
                .map(product -> product.at("/selection/Length").asInt())
                .containsExactly(2100, 2200, 2300, 2400, 2500, 2600, 2700, 2800, 2900, 3000);
        assertThat(page.at("/products/0/dynamic/HeatOutput/value").asDouble()).isCloseTo(616.1, within(0.1));
        assertThat(page.get("count").textValue()).isEqualTo("60");
    }

    @Test
    void saysHowNearTheNearestProductComes() {
        Run run = Run.of("select", Run.RADIATORS, FLAT, LOW, "--require", "HeatOutput>=1 kW")
                .done();

        assertThat(run.out()).contains("No product meets HeatOutput >= 1 kW", "300 x 3000", "880.1 W");
    }

    @Test
    void printsATableAndWhatToChooseNext() {
        Run run = Run.of("select", Run.RADIATORS, FLAT, "--set", "Length=1600", "--set", "Colour=Light grey", LOW)
                .done();

        assertThat(run.out())
                .containsPattern("11 +300 +1600 +grey +side +469.4 W .* PR-11-300-1600-GS")
                .contains("2 products.", "side (At the side), bottom (From below)");
    }

    @Test
    void offersTheCataloguesWhereThereAreSeveral() {
        JsonNode page = Run.of("select", Run.RADIATORS, Run.catalogue("pumps.xml"), "--limit", 0, "--json")
                .done()
                .json();

        assertThat(page.at("/options/Catalogue"))
                .map(JsonNode::textValue)
                .containsExactly("example-radiators", "example-pumps");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
            --require | HeatOutput       | 'HeatOutput' is not a requirement
            --require | Output>=600      | 'Output'
            --require | HeatOutput>=6 kg | 6 kg cannot be converted to W
            --limit   | -1               | give a number of products, 0 or more
            --class   | Pump             | no product is of class 'Pump'. There are PanelRadiator, Radiator
            """)
    void refusesWhatItCannotUnderstand(String option, String value, String message) {
        assertThat(Run.of("select", Run.RADIATORS, FLAT, LOW, option, value).failure(2))
                .contains(message);
    }

    @Test
    void aRequirementNeedsItsState() {
        assertThat(Run.of("select", Run.RADIATORS, "--require", "HeatOutput>=600")
                        .failure(2))
                .contains("the state lacks SupplyTemperature, ReturnTemperature and RoomTemperature");
    }
}
