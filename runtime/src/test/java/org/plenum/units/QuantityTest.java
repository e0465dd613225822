package org.plenum.units;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.withinPercentage;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.plenum.problem.InputException;

/** Conversions, against the units' definitions. */
class QuantityTest {
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            55             | °C       | 55
            131 degF       | °C       | 55
            -40 °F         | °C       | -40
            −5 °C          | K        | 268.15
            0,2 l/s        | m3/h     | 0.72
            720m³/h        | l/s      | 200
            1 gpm          | l/h      | 227.12470704
            100 cfm        | m3/h     | 169.901079552
            2.5e-1 bar     | kPa      | 25
            1 mWS          | mbar     | 98.0665
            3600 Btu/h     | W        | 1055.05585262
            2 in           | mm       | 50.8
            1 kWh          | MJ       | 3.6
            1450 1/min     | rpm      | 1450
            50 Hz          | min-1    | 3000
            40 %           | 1        | 0.4
            4.187 kJ/(kg·K) | J/(kg*°C) | 4187
            5 W/degF       | W/K      | 9
            18 µPa s       | mPa·s    | 0.018
            180 °          | rad      | 3.141592653589793
            2 dB/m         | dB/km    | 2000
            """)
    void convertsAsEngineersWrite(String written, String unit, double expected) {
        assertThat(Quantity.parse(written, Unit.of(unit)).value()).isCloseTo(expected, withinPercentage(1e-12));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
            1 kg     | m3/h | cannot be converted to m3/h
            30 dB(A) | dB   | cannot be converted to dB
            45 deg   | %    | cannot be converted to %
            1 rad/s  | rpm  | cannot be converted to rpm
            5 USD    | EUR  | cannot be converted to EUR
            1 mw     | W    | 'mw' is not a unit
            1 m/     | m    | 'm/' is not a unit
            1,200 W  | W    | is ambiguous
            1 200 W  | W    | is not a number
            1.2.3    | W    | is not a number
            1e999    | W    | is too large
            """)
    void refusesWhatItWouldHaveToGuess(String written, String unit, String message) {
        assertThatThrownBy(() -> Quantity.parse(written, Unit.of(unit)))
                .isInstanceOf(InputException.class)
                .hasMessageContaining(message);
    }
}
