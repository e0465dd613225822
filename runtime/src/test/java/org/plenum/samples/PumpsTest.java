package org.plenum.samples;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.plenum.samples.Samples.calculated;
import static org.plenum.samples.Samples.choose;
import static org.plenum.samples.Samples.state;

import org.junit.jupiter.api.Test;
import org.plenum.catalogue.Catalogue;
import org.plenum.catalogue.Product;
import org.plenum.function.SystemState;
import org.plenum.units.Range;
import org.plenum.units.Unit;

class PumpsTest {
    private static final Catalogue PUMPS = Samples.read("pumps.xml");
    private final Product pump = choose(PUMPS, "Size=25/1-6").product();

    @Test
    void halfTheSpeedGivesAQuarterOfThePressureForAnEighthOfThePower() {
        // Published for full speed: 32431 Pa and 55.549 W at 3.0135 m3/h.
        SystemState half = state("VolumeFlow=1.50675", "Speed=50");

        assertThat(calculated(pump, "PressureRise", half)).isCloseTo(8107.75, withinPercentage(0.001));
        assertThat(calculated(pump, "ElectricalPower", half)).isCloseTo(6.943625, withinPercentage(0.001));
        assertThat(calculated(pump, "Head", half)).isCloseTo(0.82676, withinPercentage(0.001));
        assertThat(calculated(pump, "Efficiency", half)).isCloseTo(48.871, withinPercentage(0.001));
    }

    @Test
    void everyFunctionHoldsFromAFifthOfTheSpeedToFullSpeed() {
        assertThat(PUMPS.select().products(100))
                .flatMap(Product::functions)
                .hasSize(18 * 4)
                .allSatisfy(function ->
                        assertThat(function.parameters().get(1).range()).isEqualTo(new Range(20, 100, Unit.of("%"))));
        assertThatThrownBy(() -> pump.at(state("VolumeFlow=1", "Speed=0"))).hasMessageContaining("20 to 100 %");
    }

    @Test
    void theDesignDecidesWhichSizesThereAre() {
        assertThat(choose(PUMPS, "Design=inline").options().get("Size")).containsExactly("50/150", "80/115", "80/220");
    }
}
