package org.plenum.catalogue;

import static org.assertj.core.api.Assertions.assertThatThrownBy;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class Gs1KeyTest {
    /** The first three are the examples that are commonly given for EAN-8, UPC-A and EAN-13. */
    @ParameterizedTest
    @ValueSource(strings = {"73513537", "036000291452", "4006381333931", "04006381333931"})
    void aRightGtinPassesAndAnyOneWrongDigitIsNoticed(String gtin) {
        Gs1Key.GTIN.check(gtin);

        for (int place = 0; place < gtin.length(); place++) {
            for (int more = 1; more < 10; more++) {
                char[] digits = gtin.toCharArray();
                digits[place] = (char) ('0' + (digits[place] - '0' + more) % 10);
                assertThatThrownBy(() -> Gs1Key.GTIN.check(new String(digits))).hasMessageContaining("wrong digit");
            }
        }
    }

    @Test
    void aGlnHasThirteenDigits() {
        assertThatThrownBy(() -> Gs1Key.GLN.check("036000291452")).hasMessageContaining("has 13 digits");
    }
}
