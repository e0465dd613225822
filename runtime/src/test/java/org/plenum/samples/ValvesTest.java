package org.plenum.samples;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.entry;
import static org.assertj.core.api.Assertions.within;
import static org.plenum.samples.Samples.calculated;
import static org.plenum.samples.Samples.choose;
import static org.plenum.samples.Samples.number;
import static org.plenum.samples.Samples.state;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.plenum.catalogue.Catalogue;
import org.plenum.catalogue.Product;

/** Kv is the flow in m3/h that loses 1 bar, and the loss grows with the square of the flow. */
class ValvesTest {
    private static final Catalogue VALVES = Samples.read("valves.xml");
    private final Product thermostatic =
            choose(VALVES, "Purpose=thermostatic", "Design=straight", "Size=15").product();

    /** Kv is 0.05 at presetting 1, 0.25 at 4, 0.35 at 5 and 0.67 at 8. */
    @ParameterizedTest
    @CsvSource({"1, 50 l/h, 100000", "4, 50 l/h, 4000", "4, 100 l/h, 16000", "4.5, 60 l/h, 4000", "8, 67 l/h, 1000"})
    void thePresettingDecidesThePressureLoss(String presetting, String flow, double pascals) {
        assertThat(calculated(thermostatic, "PressureLoss", state("Presetting=" + presetting, "VolumeFlow=" + flow)))
                .isCloseTo(pascals, within(1e-6));
    }

    @Test
    void aValveIsDeliveredFullyOpen() {
        Product balancing = VALVES.article("9520000320034");

        assertThat(balancing.selection()).containsExactly(entry("Size", "25"));
        assertThat(number(balancing, "Kv")).isEqualTo(8.8);
        assertThat(calculated(balancing, "PressureLoss", state("VolumeFlow=0.88")))
                .isCloseTo(1000, within(1e-6));
    }

    @Test
    void theRequiredPresettingLosesTheAvailablePressure() {
        // 60 l/h at 0.09 bar needs Kv = 0.06 / 0.3 = 0.2, halfway from presetting 3 to 4.
        assertThat(calculated(
                        thermostatic, "RequiredPresetting", state("VolumeFlow=60 l/h", "AvailablePressure=9 kPa")))
                .isCloseTo(3.5, within(1e-9));
    }

    @ParameterizedTest
    @CsvSource({
        "VolumeFlow=0.01, AvailablePressure=9 kPa, the valve is too large",
        "VolumeFlow=0.3, AvailablePressure=9 kPa, the valve is too small",
        "VolumeFlow=0.1, Presetting=9, Presetting must be from 1 to 8"
    })
    void whatNoPresettingGivesIsRefused(String flow, String other, String reason) {
        assertThatThrownBy(() -> thermostatic.at(state(flow, other))).hasMessageContaining(reason);
    }

    @Test
    void aLimitOnThePressureLossPicksTheSmallestSize() {
        // 2 m3/h within 5 kPa needs Kv = 8.94: DN 25 has 8.8, and DN 32 has 14.
        Product valve =
                choose(VALVES, "Purpose=balancing").smallestMeeting("PressureLoss <= 5 kPa", state("VolumeFlow=2"));

        assertThat(valve.name("en")).isEqualTo("Balancing valve DN 32");
        assertThat(valve.name("de")).isEqualTo("Strangregulierventil DN 32");
    }
}
