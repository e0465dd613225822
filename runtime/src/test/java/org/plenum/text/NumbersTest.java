package org.plenum.text;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Random;
import java.util.stream.DoubleStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The short cuts give what decimal arithmetic does, since checksums in stored models depend on it. */
class NumbersTest {

    /** Any numbers, short ones that are often halves, and the neighbours of powers of ten. */
    private static DoubleStream samples() {
        Random random = new Random(16757);
        return random.doubles(4000, -1, 1).flatMap(number -> {
            double power = Math.pow(10, random.nextInt(30) - 15);
            double brief = Double.parseDouble(random.nextInt(1 << random.nextInt(31)) + "5e-" + random.nextInt(12));
            return DoubleStream.of(0, number * power, brief, -brief, power, Math.nextDown(power), Math.nextUp(power));
        });
    }

    @ParameterizedTest
    @ValueSource(ints = {1, 4, 8, 14, 15, 17})
    void digitsAreRoundedAsInDecimals(int digits) {
        samples()
                .forEach(number -> assertThat(Numbers.significant(number, digits))
                        .isEqualByComparingTo(BigDecimal.valueOf(number).round(new MathContext(digits))));
    }

    @Test
    void exactTextReadsBackAsTheSameNumber() {
        samples()
                .forEach(number ->
                        assertThat(Double.parseDouble(Numbers.exact(number))).isEqualTo(number));
        assertThat(Numbers.exact(39.98501)).isEqualTo("39.98501");
    }

    @Test
    void peopleGetFourDigitsOrAllBeforeThePoint() {
        assertThat(DoubleStream.of(469.44, 0.00123456, 9999.6, 123456.7, -20).mapToObj(Numbers::rounded))
                .containsExactly("469.4", "0.001235", "10000", "123457", "-20");
    }
}
