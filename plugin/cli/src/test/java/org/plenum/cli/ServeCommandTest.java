package org.plenum.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import org.junit.jupiter.api.Test;

class ServeCommandTest {
    private static JsonNode json(Serving serving, String route) throws IOException, InterruptedException {
        return new ObjectMapper().readTree(serving.call(route).body());
    }

    @Test
    void withoutArgumentsItServesTheDemo() throws IOException, InterruptedException {
        try (Serving demo = new Serving()) {
            JsonNode shelf = json(demo, "catalogues");

            assertThat(json(demo, "model/balance").findValuesAsText("verdict"))
                    .hasSize(6)
                    .containsOnly("met");
            assertThat(shelf.required("catalogues").findValuesAsText("file")).contains("radiators.xml", "pumps.xml");
            assertThat(shelf.required("unread")).isEmpty();
            assertThat(demo.errors())
                    .contains("Save writes to "
                            + json(demo, "model").requiredAt("/model/location").asText());
        }
    }

    @Test
    void withCataloguesAloneNoModelIsOpen() throws IOException, InterruptedException {
        try (Serving chooser = new Serving("--catalogues", Run.RADIATORS)) {
            assertThat(json(chooser, "model").required("model").isNull()).isTrue();
            assertThat(chooser.call("model/save", "{}").statusCode()).isEqualTo(404);
        }
    }

    @Test
    void whatCannotBeServedIsRefusedAtTheStart() {
        assertThat(Run.of("serve", "no-such.ifc").failure(2)).contains("no-such.ifc");
        assertThat(Run.of("serve", "--catalogues", "no-such").failure(2)).contains("no-such");
        assertThat(Run.of("serve", "--port", "70000").failure(2)).contains("65535");
    }
}
