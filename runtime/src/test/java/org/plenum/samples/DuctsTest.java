package org.plenum.samples;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.plenum.samples.Samples.calculated;
import static org.plenum.samples.Samples.choose;
import static org.plenum.samples.Samples.number;
import static org.plenum.samples.Samples.state;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.plenum.catalogue.Catalogue;
import org.plenum.catalogue.Product;
import org.plenum.catalogue.Selection;
import org.plenum.function.SystemState;

class DuctsTest {
    private static final Catalogue DUCTS = Samples.read("ducts.xml");
    private final Selection round = choose(DUCTS, "Part=straight", "Diameter=200", "Length=3000");

    /**
     * Darcy-Weisbach, with Colebrook's equation solved by bisection: 0.02278 at a Reynolds number of 58556. The smaller
     * flow is laminar. Books differ between 3.7 and 3.71 in that equation, hence the tolerance.
     */
    @ParameterizedTest
    @CsvSource({"500, 4.4210, 4.0072", "10, 0.088419, 0.0038452"})
    void aRoundDuctLosesPressureByFriction(String flow, double velocity, double pascals) {
        SystemState state = state("VolumeFlow=" + flow);

        assertThat(calculated(round.product(), "Velocity", state)).isCloseTo(velocity, withinPercentage(0.002));
        assertThat(calculated(round.product(), "PressureLoss", state)).isCloseTo(pascals, withinPercentage(0.05));
    }

    @Test
    void aRectangularDuctCountsWithItsHydraulicDiameter() {
        Product duct = choose(DUCTS, "Width=400", "Height=200", "Length=1500").product();
        SystemState state = state("VolumeFlow=400 l/s");

        assertThat(calculated(duct, "Velocity", state)).isCloseTo(5, within(1e-9));
        assertThat(calculated(duct, "PressureLoss", state)).isCloseTo(1.7644, withinPercentage(0.05));
        assertThat(duct.name("en")).isEqualTo("Duct 400 x 200, 1500 long");
        assertThat(duct.name("de")).isEqualTo("Luftkanal 400 x 200, 1500 lang");
    }

    @Test
    void anInsulatedDuctHoldsTheLayerBlockTwice() {
        Product insulated = round.with("Insulation", "50").product();

        assertThat(insulated.valuesAt(SystemState.EMPTY).count(List.of("Layers")))
                .isEqualTo(2);
        // 1 / (0.17 + 0.0008 / 50 + 0.05 / 0.04); and 6.28 + 2 kg/m2 over 0.2 pi x 3 m.
        assertThat(number(insulated, "ThermalTransmittance")).isCloseTo(0.70422, within(1e-5));
        assertThat(number(insulated, "Mass")).isCloseTo(15.607, within(1e-3));
        assertThat(number(round.product(), "Mass")).isCloseTo(11.838, within(1e-3));
    }

    @Test
    void aFittingLosesAShareOfTheDynamicPressure() {
        // 500 m3/h through 200 mm has a dynamic pressure of 11.727 Pa.
        SystemState state = state("VolumeFlow=500");

        assertThat(calculated(DUCTS.article("DB-200-90"), "PressureLoss", state))
                .isCloseTo(3.5181, within(1e-4));
        assertThat(calculated(DUCTS.article("DU-250-200"), "PressureLoss", state))
                .isCloseTo(1.1727, within(1e-4));
    }

    @Test
    void aSearchOnAClassCoversItsSubclasses() {
        // Nine diameters: two bends of each, a tee for each pair, and 1 + 2 + 6 x 3 reducers.
        assertThat(DUCTS.select().ofClass("DuctFitting").count()).hasToString(String.valueOf(18 + 45 + 21));
    }
}
