package org.plenum.samples;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.entry;
import static org.assertj.core.api.Assertions.within;
import static org.plenum.samples.Samples.calculated;
import static org.plenum.samples.Samples.choose;
import static org.plenum.samples.Samples.state;

import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.plenum.catalogue.Catalogue;
import org.plenum.catalogue.Product;
import org.plenum.function.SystemState;

class AirTerminalsTest {
    private static final Catalogue TERMINALS = Samples.read("air-terminals.xml");
    private static final List<String> ROOM_AIR = List.of(
            "VolumeFlow=300",
            "AirPressure=101325",
            "AirTemperature=20",
            "Humidity=50",
            "Pollution=0",
            "Viscosity=18.2");
    private final Product diffuser = choose(TERMINALS, "Size=400").product();

    /**
     * Worked apart from the catalogue, with the density from the virtual temperature. In the first row it is 1.1989
     * kg/m3, the velocity 4.386 m/s, the Reynolds number 5778 and Altshul's friction factor 0.04098.
     */
    @ParameterizedTest
    @CsvSource({
        "Throttle, 0, 16.7770",
        "Throttle, 50, 27.5875",
        "VolumeFlow, 150, 4.2690",
        "AirPressure, 80 kPa, 13.3026",
        "AirTemperature, 40, 15.5831",
        "Humidity, 100, 16.7052",
        "Pollution, 40, 17.5433",
        "Viscosity, 24e-6 Pa s, 16.8844"
    })
    void eachOfTheSevenParametersActsOnThePressureLoss(String parameter, String value, double pascals) {
        SystemState changed = state(Stream.concat(
                        ROOM_AIR.stream().filter(given -> !given.startsWith(parameter)),
                        Stream.of(parameter + "=" + value))
                .toArray(String[]::new));

        assertThat(calculated(diffuser, "PressureLoss", changed)).isCloseTo(pascals, within(0.0002));
    }

    @Test
    void theFlowAloneGivesThePressureLossForStandardAir() {
        // (1.25 + 0.2) x 0.6 x 4.386^2
        assertThat(calculated(diffuser, "StandardPressureLoss", state("VolumeFlow=300")))
                .isCloseTo(16.736, within(0.001));
        assertThat(diffuser.lacking(state("VolumeFlow=300")))
                .containsExactly(entry(
                        "PressureLoss",
                        List.of("AirPressure", "AirTemperature", "Humidity", "Pollution", "Viscosity")));
    }

    @Test
    void aComputedGtinHasItsCheckDigitAndLeadsBack() {
        // 9 5 2 0 0 0 0 2 1 4 1 1, weighted 1, 3, 1, 3 ..., add up to 49.
        assertThat(diffuser.articles().get(0).gtin()).contains("9520000214111");
        assertThat(TERMINALS.article("9520000214111")).isEqualTo(diffuser);
        assertThat(diffuser.name("de")).isEqualTo("Dralldurchlass 400, quadratisch");
    }

    @Test
    void aGrilleIsWiderThanItIsHigh() {
        assertThat(choose(TERMINALS, "Series=Grille", "Width=225").options().get("Height"))
                .containsExactly("75", "125");
    }
}
