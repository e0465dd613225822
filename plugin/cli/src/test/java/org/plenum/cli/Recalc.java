package org.plenum.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.function.UnaryOperator;

/** Short ways to recalculate a model where it is, and what radiators should then give. */
final class Recalc {
    static final List<String> LOW = Run.words("--state SupplyTemperature=45 --state ReturnTemperature=35");

    private Recalc() {}

    static Run run(Path model, Object... options) {
        return Run.of("recalc", model, "-o", model, List.of(options));
    }

    static JsonNode json(Path model, Object... options) {
        return run(model, "--json", List.of(options)).done().json();
    }

    /** Writes the radiators' next edition, with a change. */
    static Path edition(Path folder, UnaryOperator<String> change) throws IOException {
        Files.copy(Run.catalogue("valves.xml"), folder.resolve("valves.xml"));
        return Files.writeString(
                folder.resolve("new.xml"),
                change.apply(Files.readString(Run.RADIATORS).replace("\"2026.1\"", "\"2027.1\"")));
    }

    static JsonNode listed(Path model) {
        return Run.of("list", model, "--json").done().json().required("products");
    }

    static double output(JsonNode product) {
        return product.requiredAt("/dynamic/HeatOutput/value").asDouble();
    }

    /** The reference radiator's output by EN 442, from its published 551 W/m and exponent. */
    static double watts(double supply, double back, double room) {
        return 551 * 1.6 * Math.pow(excess(supply, back, room) / excess(75, 65, 20), 1.2196);
    }

    static void assertGives(JsonNode product, double supply, double back, double room) {
        assertThat(output(product)).isCloseTo(watts(supply, back, room), within(1e-4));
    }

    private static double excess(double supply, double back, double room) {
        return (supply - back) / Math.log((supply - room) / (back - room));
    }
}
