package org.plenum.function;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.plenum.function.Throttle.flow;
import static org.plenum.function.Throttle.value;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.plenum.catalogue.Product;
import org.plenum.problem.InputException;

/** A dynamic property as a table of values (ISO 16757-1, 8). */
class TableTest {
    /** Setting 1 ends at a lower flow, and setting 5 was not measured at 200. */
    private static final String CURVES = """
            <function property='Loss'><table><axis>Setting</axis><axis>Flow</axis><rows>
              1 100 40
              1 200 160
              3 100 20
              3 200 80
              3 300 180
              5 100 10
              5 200 -
              5 300 90
            </rows></table></function>
            """;

    @TempDir
    Path folder;

    @ParameterizedTest
    @CsvSource({"1, 100, 40", "3, 300, 180", "3, 250, 130", "2, 200, 120", "2, 150, 75", "5, 300, 90", "4, 100, 15"})
    void interpolatesBetweenThePointsAroundTheState(String setting, double flow, double loss) {
        assertThat(value(Throttle.with(folder, CURVES), "Loss", flow(flow).with("Setting", setting)))
                .isEqualTo(loss);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            6 | 100    | Setting = 6 is outside the table of Loss, which covers 1 to 5.
            3 | 99.99  | Flow = 99.99 m3/h is outside the table of Loss, which covers 100 to 300 m3/h at Setting = 3.
            3 | 300.01 | which covers 100 to 300 m3/h
            2 | 250    | which covers 100 to 200 m3/h at Setting = 1.
            5 | 200    | has a gap at Setting = 5 and Flow = 200 m3/h
            4 | 290    | has a gap at Setting = 5 and Flow = 200 m3/h, so it gives no value for Setting = 4 and Flow = 290 m3/h.
            """)
    void neitherExtrapolatesNorBridgesAGap(String setting, String flow, String message) {
        Product product = Throttle.with(folder, CURVES);
        assertThatThrownBy(() -> product.at(flow(flow).with("Setting", setting)))
                .isInstanceOf(InputException.class)
                .hasMessageContainingAll("throttle.xml:1", message);
    }

    /** Multilinear interpolation reproduces a function that is linear in each variable, however the grid is spaced. */
    @Test
    void threeAxesInAnyRowOrderGiveMultilinearInterpolation() {
        Random random = new Random(16757);
        List<String> rows = new ArrayList<>();
        for (int flow : new int[] {0, 10, 75, 400}) {
            for (int temperature : new int[] {-20, 0, 5, 90}) {
                for (int setting : new int[] {1, 2, 6}) {
                    rows.add(flow + " " + temperature + " " + setting + " " + multilinear(flow, temperature, setting));
                }
            }
        }
        Collections.shuffle(rows, random);
        Product product = Throttle.with(folder, """
                <function property='Leakage'><table>
                  <axis>Flow</axis><axis>Temperature</axis><axis>Setting</axis><rows>%s</rows>
                </table></function>
                """.formatted(String.join("\n", rows)));
        for (int i = 0; i < 300; i++) {
            double flow = random.nextDouble(400);
            double temperature = random.nextDouble(-20, 90);
            int setting = random.nextInt(1, 7);
            SystemState state = flow(flow).with("Temperature", "" + temperature).with("Setting", "" + setting);
            assertThat(value(product, "Leakage", state))
                    .isCloseTo(multilinear(flow, temperature, setting), within(1e-8));
        }
    }

    @Test
    void anAxisAndTheScaleMayBeFormulas() {
        Product product = Throttle.with(folder, """
                <function property='Loss' unit='kPa'><table><axis>Flow / Setting</axis><scale>Setting ** 2</scale><rows>
                  0; 0
                  100; 0,5
                </rows></table></function>
                """);
        assertThat(value(product, "Loss", flow(150))).isCloseTo(9 * 250, within(1e-9));
    }

    @Test
    void aRoundingErrorDoesNotLeaveTheTableAtEitherEnd() {
        Product product = Throttle.with(folder, """
                <function property='Loss'><table><axis>Flow - 0.1 - 0.2</axis><rows>
                  0 7
                  0.1 8
                </rows></table></function>
                """);
        assertThat(0.3 - 0.1 - 0.2).isNegative();
        assertThat(0.4 - 0.1 - 0.2).isGreaterThan(0.1);
        assertThat(value(product, "Loss", flow(0.3))).isEqualTo(7);
        assertThat(value(product, "Loss", flow(0.4))).isEqualTo(8);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
            <axis>Flow</axis>            | 200       | throttle.xml:3: this row has 1 number, but needs 2
            <axis>Flow</axis>            | 200 high  | throttle.xml:3: 'high' is not a number
            <axis>Flow</axis>            | 200 1,200 | throttle.xml:3: '1,200' is ambiguous
            <axis>Flow</axis>            | 100.0 2   | throttle.xml:3: line 2 has a value for this point already
            <axis>Temperature</axis>     | 200 2     | it is not a parameter in the specification of Loss
            <axis>Label</axis>           | 200 2     | 'Label' is STRING, but REAL is needed
            <axis unit='l/s'>Flow</axis> | 200 2     | Flow comes in m3/h. To take a parameter in l/s
            """)
    void aFaultyTableIsRefusedAtItsLine(String axis, String row, String message) {
        String table = "<function property='Loss'><table>%s<rows>\n100 1\n%s</rows></table></function>";
        assertThatThrownBy(() -> Throttle.with(folder, table.formatted(axis, row)))
                .hasMessageContaining(message);
    }

    private static double multilinear(double x, double y, double z) {
        return 3 + 2 * x - y + 5 * z + x * y / 8 - y * z + x * y * z / 64;
    }
}
