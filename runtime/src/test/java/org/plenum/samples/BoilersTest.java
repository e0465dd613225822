package org.plenum.samples;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.plenum.samples.Samples.calculated;
import static org.plenum.samples.Samples.number;
import static org.plenum.samples.Samples.state;

import org.junit.jupiter.api.Test;
import org.plenum.catalogue.Product;
import org.plenum.function.SystemState;

class BoilersTest {
    private final Product boiler = Samples.read("boilers.xml").article("GB-24-N");

    @Test
    void itGivesItsNominalOutputAtTheRatingPoint() {
        // 97.5 % of 24 kW, carried by water that warms by 20 K.
        SystemState rated = state("SupplyTemperature=80", "ReturnTemperature=60");

        assertThat(number(boiler, "NominalOutput")).isCloseTo(23_400, within(1e-6));
        assertThat(calculated(boiler, "HeatOutput", rated)).isCloseTo(23_400, within(1e-6));
        assertThat(calculated(boiler, "MassFlow", rated)).isCloseTo(1005.97, within(0.01));
    }

    @Test
    void aCoolReturnLetsItCondense() {
        // The mean of 108.5, 106, 106 and 103 %, of 60 % of 24 kW.
        SystemState cool = state("SupplyTemperature=45", "ReturnTemperature=35", "Load=60");

        assertThat(calculated(boiler, "Efficiency", cool)).isCloseTo(105.875, within(1e-9));
        assertThat(calculated(boiler, "HeatOutput", cool)).isCloseTo(15_246, within(1e-6));
    }

    @Test
    void theBurnerGoesNoLowerThanAFifth() {
        assertThatThrownBy(() -> boiler.at(state("SupplyTemperature=45", "ReturnTemperature=35", "Load=10")))
                .hasMessageContaining("20 to 100 %");
    }

    @Test
    void itIsNamedInBothLanguages() {
        assertThat(boiler.name("en")).isEqualTo("Condensing boiler 24, natural gas");
        assertThat(boiler.name("de")).isEqualTo("Brennwertkessel 24, Erdgas");
    }
}
