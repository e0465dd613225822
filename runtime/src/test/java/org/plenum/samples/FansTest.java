package org.plenum.samples;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.plenum.samples.Samples.calculated;
import static org.plenum.samples.Samples.choose;
import static org.plenum.samples.Samples.number;
import static org.plenum.samples.Samples.state;

import org.junit.jupiter.api.Test;
import org.plenum.catalogue.Catalogue;
import org.plenum.catalogue.Product;
import org.plenum.function.SystemState;
import org.plenum.function.Table;

class FansTest {
    private static final Catalogue FANS = Samples.read("fans.xml");
    private final Product fan = choose(FANS, "Size=12").product();

    @Test
    void theAffinityLawsCarryAPublishedPointToHalfTheSpeed() {
        // Published for full speed: 2186.9 Pa and 7673.3 W at 8498.1 m3/h. The drive passes on 86 %.
        SystemState half = state("VolumeFlow=4249.05", "Speed=50");

        assertThat(calculated(fan, "PressureRise", half)).isCloseTo(546.725, withinPercentage(0.001));
        assertThat(calculated(fan, "ShaftPower", half)).isCloseTo(959.1625, withinPercentage(0.001));
        assertThat(calculated(fan, "ElectricalPower", half)).isCloseTo(1115.305, withinPercentage(0.001));
        assertThat(calculated(fan, "Efficiency", half)).isCloseTo(57.858, withinPercentage(0.001));
        assertThat(fan.at(half).quantity("SpecificFanPower").valueIn("W/(l/s)"))
                .isCloseTo(0.94494, withinPercentage(0.001));
    }

    @Test
    void aCurveEndsWhereThePublishedOneDoes() {
        assertThatThrownBy(() -> fan.at(state("VolumeFlow=16000"))).hasMessageContainingAll("3390.5", "15016");
    }

    @Test
    void everyMotorCarriesItsFanAlongTheWholeCurve() {
        assertThat(FANS.select().products(100)).hasSize(10).allSatisfy(product -> {
            Table power = (Table) product.functions().stream()
                    .filter(function -> function.property().id().equals("ShaftPower"))
                    .findFirst()
                    .orElseThrow()
                    .implementation();
            assertThat(power.rows())
                    .allSatisfy(row -> assertThat(row.value().orElseThrow()).isLessThan(number(product, "MotorPower")));
        });
    }

    @Test
    void aDutyPointPicksTheSmallestFanThatReachesIt() {
        // At 17000 m3/h size 12 has no curve, and the published ones give about 824 Pa for 13 and 2175 Pa for 15.
        Product chosen = FANS.select().smallestMeeting("PressureRise >= 2000 Pa", state("VolumeFlow=17000"));

        assertThat(chosen.name("en")).isEqualTo("Centrifugal fan 15");
        assertThat(chosen.name("de")).isEqualTo("Radialventilator 15");
    }
}
