package org.plenum.ifc.bimserver;

import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.plenum.problem.InputException;
import org.plenum.problem.Location;

class EnvironmentTest {
    private static final Location ADDRESS = Location.of("the address");

    @Test
    void aUserNeedsAPassword() {
        assertThatThrownBy(() -> Environment.read(Map.of(Environment.USER, "me"), ADDRESS))
                .isInstanceOf(InputException.class)
                .hasMessage("the address: credentials are missing. "
                        + "Set PLENUM_BIMSERVER_USER and PLENUM_BIMSERVER_PASSWORD, or PLENUM_BIMSERVER_TOKEN.");
    }

    @ParameterizedTest
    @ValueSource(strings = {"0", "-1", "1.5", "soon", "99999999999"})
    void theTimeoutIsWholeSeconds(String seconds) {
        assertThatThrownBy(
                        () -> Environment.read(Map.of(Environment.TOKEN, "any", Environment.TIMEOUT, seconds), ADDRESS))
                .isInstanceOf(InputException.class)
                .hasMessageStartingWith("PLENUM_BIMSERVER_TIMEOUT: '" + seconds + "' is not");
    }
}
