package org.plenum.panel;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.dataformat.yaml.YAMLMapper;
import java.io.IOException;
import java.net.Socket;
import java.net.URI;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Locale;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.plenum.problem.OutsideException;

class GuardTest {
    private static final Panel PANEL = Panel.builder().start();
    private static final Client CLIENT = new Client(PANEL);

    @AfterAll
    static void stop() {
        PANEL.close();
    }

    /** Java's client would mend the path and the host. */
    private static String statusOf(String path, String host) throws IOException {
        URI address = PANEL.address();
        try (Socket socket = new Socket(address.getHost(), address.getPort())) {
            socket.getOutputStream()
                    .write(("GET " + address.getPath() + path + " HTTP/1.1\r\nHost: " + host + ":" + address.getPort()
                                    + "\r\nConnection: close\r\n\r\n")
                            .getBytes(StandardCharsets.US_ASCII));
            return new String(socket.getInputStream().readAllBytes(), StandardCharsets.ISO_8859_1).split(" ", 3)[1];
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"/", "/index.html", "/api/model", "/0123456789abcdef0123456789abcdef/"})
    void nothingIsAnsweredWithoutTheToken(String path) {
        assertThat(CLIENT.get(path).error(401)).contains("whole address");
    }

    @Test
    void eachStartHasItsOwnToken() {
        try (Panel other = Panel.builder().start()) {
            assertThat(other.address().toString()).matches("http://127\\.0\\.0\\.1:\\d+/[0-9a-f]{32}/");
            assertThat(CLIENT.get(other.address().getPath()).status()).isEqualTo(401);
        }
    }

    @ParameterizedTest
    @CsvSource({"127.0.0.1, 200", "localhost, 200", "panel.example, 403", "127.0.0.1.example, 403"})
    void theHostMustBeThisMachine(String host, String status) throws IOException {
        assertThat(statusOf("", host)).isEqualTo(status);
    }

    @Test
    void theOriginMustBeThePanels() {
        String own = "http://" + PANEL.address().getAuthority();

        assertThat(CLIENT.send(CLIENT.request("").header("Origin", own)).status())
                .isEqualTo(200);
        assertThat(List.of("null", "http://127.0.0.1:1", "https://panel.example"))
                .allSatisfy(origin -> assertThat(CLIENT.send(CLIENT.request("").header("Origin", origin))
                                .error(403))
                        .contains("own pages"));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "../Panel.class",
                "%2e%2e/Panel.class",
                "base/../../Panel.class",
                "..%2fPanel.class",
                "base",
                "lib/three.cjs"
            })
    void onlyThePagesFilesAreServed(String path) throws IOException {
        assertThat(statusOf(path, "127.0.0.1")).isIn("400", "401", "404");
    }

    @Test
    void aPageRunsOnlyItsOwnScriptsAndAllElseNone() {
        assertThat(CLIENT.get("").header("Content-Security-Policy"))
                .contains("default-src 'none'", "script-src 'self' 'sha256-", "frame-ancestors 'none'")
                .doesNotContain("unsafe");
        assertThat(CLIENT.get("icon.svg").header("Content-Security-Policy")).startsWith("sandbox");
        assertThat(CLIENT.get("lib/preact.js").header("X-Content-Type-Options")).isEqualTo("nosniff");
    }

    @Test
    void onlyANamedHostMayFrameThePage() {
        try (Panel framed =
                Panel.builder().embeddedIn("https://cad.example:8443").start()) {
            assertThat(new Client(framed).get("").header("Content-Security-Policy"))
                    .endsWith("frame-ancestors https://cad.example:8443");
        }
        assertThatThrownBy(() -> Panel.builder().embeddedIn("https://a.example; script-src *"))
                .hasMessageContaining("is no origin");
    }

    @Test
    void aPortInUseIsNamed() {
        int port = PANEL.address().getPort();

        assertThatThrownBy(() -> Panel.builder().port(port).start())
                .isInstanceOf(OutsideException.class)
                .hasMessageContaining("127.0.0.1:" + port);
    }

    @Test
    void theDescriptionNamesEveryRouteAndNoOther() throws IOException {
        JsonNode description =
                new YAMLMapper().readTree(CLIENT.get("openapi.yaml").bytes());

        assertThat(description
                        .required("paths")
                        .propertyStream()
                        .flatMap(path -> path.getValue()
                                .propertyStream()
                                .map(method -> method.getKey().toUpperCase(Locale.ROOT) + " " + path.getKey())))
                .containsExactlyInAnyOrderElementsOf(PANEL.operations());
        assertThat(description.findValuesAsText("$ref"))
                .allSatisfy(target -> assertThat(description.at(target.substring(1)))
                        .as(target)
                        .isNotEmpty());
    }
}
