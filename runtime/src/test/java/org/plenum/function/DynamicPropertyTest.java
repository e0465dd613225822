package org.plenum.function;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.plenum.function.Throttle.flow;
import static org.plenum.function.Throttle.value;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.plenum.catalogue.Product;
import org.plenum.problem.InputException;
import org.plenum.units.Quantity;

/** Formulas and scripts against their class's specification (ISO 16757-1, 3.4, 5.2 and 8). */
class DynamicPropertyTest {
    private static final String VELOCITY = """
            <function property='Velocity'><formula>Flow / 3600 / (ACOS(-1.) * (Bore / 2000) ** 2)</formula></function>
            """;
    private static final String LOSS = """
            <function property='Loss'><formula>Zeta / Setting * 0.6 * Velocity ** 2</formula></function>
            """;
    private static final double AT_360 = 0.1 / (Math.PI * 0.01);

    @TempDir
    Path folder;

    @Test
    void aFormulaUsesTheStateAndTheProduct() {
        Quantity velocity = Throttle.with(folder, VELOCITY).at(flow(360)).quantity("velocity");
        assertThat(velocity.value()).isCloseTo(AT_360, within(1e-12));
        assertThat(velocity.unit()).hasToString("m/s");
    }

    @Test
    void aScriptNamesItsParametersAsItLikesAndReadsTheCatalogue() {
        Product product = Throttle.with(folder, """
                <function property='Velocity'><script>
                  real function FaceVelocity (REAL q IN);
                  real d, area;
                  d = GET_REAL_VALUE ('ProductSelectionProperty', 'bore') / 1000
                  area = 3.14159265*d*d/4.;
                  FaceVelocity = q/area/3600.;
                  end function FaceVelocity;
                </script></function>
                """);
        assertThat(value(product, "Velocity", flow(360))).isCloseTo(AT_360, within(1e-8));
    }

    @Test
    void dynamicPropertiesUseEachOtherInAnyOrderAndAcrossKinds() {
        Product product = Throttle.with(folder, """
                <function property='Leakage'><table><axis>Loss</axis><rows>
                  0 0
                  10 1
                </rows></table></function>
                <library>
                  real function Loss (real q IN, integer step IN)
                    Loss = step * GET_REAL_VALUE('Velocity')
                  end function Loss
                  real function Speed (real q IN)
                    Speed = q / 100
                  end function Speed
                </library>
                <function property='Loss'><script/></function>
                <function property='Velocity'><script function='Speed'/></function>
                """);
        assertThat(value(product, "Leakage", flow(200).with("Temperature", "20")))
                .isCloseTo(0.6, within(1e-12));
    }

    @Test
    void aControllingPropertyIsPresetByTheCatalogueAndSetByTheState() {
        Product product = Throttle.with(folder, VELOCITY + LOSS);
        double open = 2.5 * 0.6 * AT_360 * AT_360;
        assertThat(value(product, "Loss", flow(360))).isCloseTo(open / 3, within(1e-9));
        assertThat(product.at(flow(360)).state().get("Setting")).hasToString("3");
        assertThat(value(product, "Loss", flow(360).with("setting", "1"))).isCloseTo(open, within(1e-9));
    }

    @Test
    void aCycleIsReportedWithItsMembers() {
        assertThatThrownBy(() -> Throttle.with(folder, """
                        <function property='Velocity'><script>
                          real function V (real q IN)
                            V = SQRT(GET_REAL_VALUE('Loss'))
                          end function V
                        </script></function>
                        """ + LOSS).at(flow(1)))
                .isInstanceOf(InputException.class)
                .hasMessageContainingAll("throttle.xml:", "cycle: Velocity > Loss > Velocity.");
    }

    @Test
    void valuesAreConvertedOnTheWayInAndOut() {
        Product product = Throttle.with(folder, """
                <function property='Leakage' unit='m3/h'>
                  <parameter property='Flow' unit='l/s'/><parameter property='Temperature' unit='K'/>
                  <formula>Flow * Temperature / 1000 + Velocity</formula>
                </function>
                <function property='Velocity'><formula>Flow / 100</formula></function>
                """);
        Performance performance = product.at(flow("0.1 m³/s").with("Temperature", "68 °F"));
        assertThat(performance.quantity("Leakage").value()).isCloseTo((100 * 293.15 / 1000 + 3.6) / 3.6, within(1e-9));
        assertThat(performance.state().get("Temperature")).hasToString("20 °C");
        assertThat(performance.state().get("Flow")).hasToString("360 m3/h");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
            ""                   | -1   | 3   | Flow: -1 m3/h is outside the range, which is at least 0 m3/h.
            ""                   | 1001 | 3   | Flow = 1001 m3/h is outside the range of Loss, which is 0 to 1000 m3/h.
            max='5000'           | 1001 | 3   | which is 0 to 1000 m3/h.
            unit='l/s' min='10' max='50' | 181 | 3 | Flow = 181 m3/h is outside the range of Loss, which is 10 to 50 l/s.
            ""                   | 1    | 7   | Setting: 7 is outside the range, which is 1 to 6.
            ""                   | 1    | 2.5 | Setting: 2.5 is not a whole number.
            ""                   | 1 kg | 3   | Flow: 1 kg cannot be converted to m3/h.
            """)
    void aStateOutsideARangeIsRefusedWithTheRange(String limits, String flow, String setting, String message) {
        Product product = Throttle.with(
                folder,
                "<function property='Loss'><parameter property='Flow' %s/><formula>Flow</formula></function>"
                        .formatted(limits));
        assertThatThrownBy(() -> product.at(flow(flow).with("Setting", setting)))
                .hasMessageContaining(message);
    }

    /** The state is kept in m3/h, and not every number survives the way there and back. */
    @Test
    void aLimitIsWithinTheRangeWhateverTheUnit() {
        for (int limit = 1; limit <= 12; limit++) {
            Product product = Throttle.with(folder, """
                    <function property='Loss'><parameter property='Flow' unit='l/h' min='%1$d m3/d' max='%1$d m3/d'/>
                      <formula>Flow</formula>
                    </function>
                    """.formatted(limit));
            assertThat(value(product, "Loss", flow(limit + " m3/d"))).isEqualTo(limit * 1000 / 24.0);
        }
    }

    @Test
    void aResultOutsideItsRangeOrNoNumberIsAnError() {
        Product product =
                Throttle.with(folder, "\n<function property='Velocity'><formula>1 / (Flow - 2)</formula></function>");
        assertThatThrownBy(() -> product.at(flow(1)))
                .hasMessageContaining("throttle.xml:2: Velocity: -1 m/s is outside the range");
        assertThatThrownBy(() -> product.at(flow(2))).hasMessageContainingAll("throttle.xml:2", "zero");
        assertThat(value(product, "Velocity", flow(4))).isEqualTo(0.5);
    }

    @Test
    void whatTheStateIsEnoughForIsCalculated() {
        Product product = Throttle.with(
                folder, VELOCITY + "<function property='Leakage'><formula>Temperature</formula></function>");
        assertThat(product.at(SystemState.EMPTY).values()).isEmpty();
        assertThat(product.at(flow(1)).values()).containsOnlyKeys("Velocity");
        assertThat(product.lacking(flow(1))).isEqualTo(Map.of("Leakage", List.of("Temperature")));
        assertThatThrownBy(() -> product.at(SystemState.of("Temperature", "20")))
                .hasMessageContaining("the state lacks Flow, on which Leakage depends");
        assertThatThrownBy(() -> product.at(flow(1).with("Bore", "100")))
                .hasMessageContaining("'Bore' is not part of the state here");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
            <values Flow='1'/>                                                     | never has a value in a catalogue
            <values Loss='1'/>                                                     | Loss is dynamic. Give it as a <function>.
            <function property='Zeta'><formula>1</formula></function>              | Zeta is not a dynamic property
            <formula property='Zeta'>Flow</formula>                                | Flow cannot be used here
            <function property='Velocity'><formula>Temperature</formula></function> | not a parameter in the specification of Velocity
            <function property='Velocity'><formula>Label</formula></function>      | is STRING, but REAL is needed
            <function property='Loss' unit='kg'><formula>1</formula></function>    | kg cannot be converted to Pa
            <function property='Loss'><parameter property='Temperature'/><formula>1</formula></function> | 'Temperature' is not a parameter of Loss
            <function property='Loss'><parameter property='Setting' unit='%'/><formula>1</formula></function> | Setting is a whole number, so it is taken in its own unit
            <function property='Loss'><parameter property='Flow' min='2000'/><formula>1</formula></function> | the minimum 2000 is above the maximum 1000
            <function property='Loss'><script>real function L (real q IN); L = q; end function L</script></function> | which is REAL FUNCTION Loss (REAL Flow IN, INTEGER Setting IN)
            """)
    void whatBreaksTheSpecificationIsRefusedWhenRead(String data, String message) {
        assertThatThrownBy(() -> Throttle.with(folder, "\n" + data)).hasMessageContainingAll("throttle.xml:2", message);
    }

    @Test
    void aScriptCannotReachAStateThatItsSpecificationLacks() {
        Product product = Throttle.with(folder, """
                <library>
                  real function Velocity (real q IN)
                    Velocity = GET_REAL_VALUE('Temperature')
                  end function Velocity
                </library>
                <function property='Velocity'><script/></function>
                """);
        assertThatThrownBy(() -> product.at(flow(1).with("Temperature", "20")))
                .hasMessageContaining("Temperature is not a parameter in the specification of Velocity");
    }
}
