package org.plenum.samples;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.plenum.samples.Samples.calculated;
import static org.plenum.samples.Samples.choose;
import static org.plenum.samples.Samples.state;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.plenum.catalogue.Catalogue;
import org.plenum.catalogue.Product;
import org.plenum.catalogue.Selection;
import org.plenum.function.SystemState;
import org.plenum.problem.InputException;

class HeatPumpsTest {
    private static final Catalogue HEAT_PUMPS = Samples.read("heat-pumps.xml");
    private final Product airToWater =
            choose(HEAT_PUMPS, "Type=air-water", "Size=9").product();

    @Test
    void theTreeBeginsWithTheUseAndThenHasFourBranches() {
        assertThat(HEAT_PUMPS.select().options()).containsOnlyKeys("Use");
        // The only drive energy counts as chosen, so its child is offered at once.
        assertThat(choose(HEAT_PUMPS, "Use=heating").options())
                .containsOnlyKeys("Type", "OperatingMode", "Construction", "DriveEnergy", "WorkingPrinciple");
    }

    @ParameterizedTest
    @CsvSource({
        "Type=brine-water, HeatSource, borehole collector",
        "Type=air-water, HeatSource, outdoor-air",
        "OperatingMode=bivalent, ExtraHeatGenerator, gas-boiler oil-boiler",
        "Construction=compact, InstallationPlace, indoor outdoor",
        "DriveEnergy=electricity, WorkingPrinciple, compression"
    })
    void eachBranchOpensTheChildThatTheStandardGivesIt(String choice, String child, String values) {
        assertThat(choose(HEAT_PUMPS, "Use=heating", choice).options().get(child))
                .containsExactly(values.split(" ", -1));
    }

    @Test
    void aHeatPumpThatWorksAloneHasNoExtraGenerator() {
        Selection alone = choose(HEAT_PUMPS, "Use=heating", "OperatingMode=monovalent");

        assertThat(alone.options()).doesNotContainKey("ExtraHeatGenerator");
        assertThat(alone.options().get("Type")).containsExactly("brine-water", "water-water");
    }

    @Test
    void theCountIsThatOfTheTreesLeaves() {
        // Sizes x heat sources x ways of operating x ways of installing, for each of three uses.
        int air = 3 * 3 * 3;
        int brine = 3 * 2 * 4;
        int water = 4;

        assertThat(HEAT_PUMPS.select().count()).hasToString(String.valueOf(3 * (air + brine + water)));
    }

    @ParameterizedTest
    @CsvSource({"air-water, 7", "brine-water, 0", "water-water, 10"})
    void eachTypeGivesItsNominalOutputAtItsRatingPoint(String type, String source) {
        Product product = choose(HEAT_PUMPS, "Type=" + type, "Size=13").product();

        assertThat(calculated(product, "HeatOutput", state("SourceTemperature=" + source, "SupplyTemperature=35")))
                .isCloseTo(13_000, within(1e-6));
    }

    @Test
    void midwayBetweenFourPointsLiesTheirMean() {
        // Of 0.78, 0.91, 0.75 and 0.88 times 9 kW, and of 3.0, 3.9, 2.5 and 3.1.
        SystemState state = state("SourceTemperature=-2.5", "SupplyTemperature=40");

        assertThat(calculated(airToWater, "HeatOutput", state)).isCloseTo(7470, within(1e-6));
        assertThat(calculated(airToWater, "COP", state)).isCloseTo(3.125, within(1e-9));
        assertThat(calculated(airToWater, "ElectricalPower", state)).isCloseTo(2390.4, within(1e-6));
    }

    @Test
    void nothingIsInterpolatedWhereItDoesNotRun() {
        assertThatThrownBy(() -> airToWater.at(state("SourceTemperature=-15", "SupplyTemperature=60")))
                .isInstanceOf(InputException.class)
                .hasMessageContainingAll("HeatOutput", "-15");
    }

    @Test
    void itIsNamedInBothLanguages() {
        assertThat(airToWater.name("en")).isEqualTo("Heat pump air-water 9");
        assertThat(airToWater.name("de")).isEqualTo("Luft/Wasser-Wärmepumpe 9");
    }
}
