package org.plenum.ifc.bimserver;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.net.URI;
import java.net.URL;
import java.net.URLClassLoader;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.plenum.problem.InputException;

class ProjectAddressTest {
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            bimserver+http://127.0.0.1:8082/House          | http://127.0.0.1:8082           | House
            BIMserver+HTTPS://Bim.Example/apps/bim/House/  | https://bim.example/apps/bim    | House
            bimserver+http://[::1]:80/Haus Müller+Co 50%   | http://[::1]:80                 | Haus Müller+Co 50%
            bimserver+http://bim.example/North%2FA%20%40B  | http://bim.example              | North/A @B
            bimserver+http://bim.example/Block #3?         | http://bim.example              | Block #3?
            """)
    void readsAnAddressAndWritesItBack(String text, URI server, String project) {
        ProjectAddress address = ProjectAddress.parse(text);

        assertThat(address).isEqualTo(new ProjectAddress(server, project));
        assertThat(ProjectAddress.parse(address.toString())).isEqualTo(address);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "bimserver+http://bim.example", "bimserver+http://bim.example/", "bimserver+http://bim.example/%20",
                "bimserver://bim.example/House", "http://bim.example/House", "bimserver+ftp://bim.example/House",
                "bimserver+http://bim.example:99999/House", "bimserver+http://bim.example:x/House",
                        "bimserver+http:/House"
            })
    void aNearMissIsTakenForAnAddressAndShownTheForm(String text) {
        assertThat(ProjectAddress.isMeant(text)).isTrue();
        assertThatThrownBy(() -> ProjectAddress.parse(text))
                .isInstanceOf(InputException.class)
                .hasMessageContainingAll(text, "bimserver+http://HOST:PORT/PROJECT");
    }

    @ParameterizedTest
    @ValueSource(strings = {"house.ifc", "bimserver.ifc", "bimserver/house.ifc", "C:/models/house.ifc"})
    void aFileIsNoAddress(String text) {
        assertThat(ProjectAddress.isMeant(text)).isFalse();
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "bimserver+http://me:hush@bim.example/House",
                "bimserver+http://me:hush/1@bim.example/House",
                "bimserver+http://bim.example/House?token=hush"
            })
    void credentialsAreRefusedAndNotRepeated(String text) {
        assertThatThrownBy(() -> ProjectAddress.parse(text))
                .isInstanceOf(InputException.class)
                .hasMessageContaining("PLENUM_BIMSERVER_PASSWORD")
                .hasMessageNotContaining("hush");
    }

    @Test
    void withoutTheClientAnAddressIsReadAndOpeningItSaysWhatIsMissing() throws Exception {
        URL[] plenumAlone = Stream.of(ProjectAddress.class, InputException.class)
                .map(type -> type.getProtectionDomain().getCodeSource().getLocation())
                .toArray(URL[]::new);
        try (URLClassLoader loader = new URLClassLoader(plenumAlone, ClassLoader.getPlatformClassLoader())) {
            Class<?> addresses = loader.loadClass(ProjectAddress.class.getName());
            Object address =
                    addresses.getMethod("parse", String.class).invoke(null, "bimserver+http://127.0.0.1/House");
            var open = loader.loadClass(RemoteProject.class.getName()).getMethod("open", addresses, Map.class);

            assertThatThrownBy(() -> open.invoke(null, address, Map.of()))
                    .cause()
                    .hasMessageContainingAll("127.0.0.1/House", "org.plenum:plenum-bimserver-client");
        }
    }
}
