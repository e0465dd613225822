package org.plenum.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.plenum.catalogue.Product;
import org.plenum.geometry.Vector;
import org.plenum.ifc.Model;

/** Places products in models that others made, and has IfcOpenShell judge the results. */
class PlaceInterop {
    private static final Path MODELS = Judge.DATA.resolve("models");
    private static final Map<String, Double> NOT_IN_MILLIMETRES =
            Map.of("duplex-arch.ifc", 1.0, "duplex-elec-feet.ifc", 0.3048);
    private static final Map<String, String> PLACES = new TreeMap<>(Map.ofEntries(
            Map.entry("archicad-office.ifc", "--space=001"),
            Map.entry("archicad-steel.ifczip", "--storey=01 eerste verdieping"),
            Map.entry("duplex-arch.ifc", "--space=A102"),
            Map.entry("duplex-elec-feet.ifc", "--space=R301"),
            Map.entry("magicad-ducts.ifc", "--storey=Plan 1"),
            Map.entry("pcert-arch-4x3.ifc", "--space=living room"),
            Map.entry("pcert-hvac-4x3.ifc", "--storey=00 groundfloor"),
            Map.entry("revit-ahu.ifc", "--space=00.01"),
            Map.entry("revit-boiler-radiator.ifc", "--space=00.02"),
            Map.entry("revit-mep-2x3.ifc", "--storey=Level 1"),
            Map.entry("revit-rotated-site.ifc", "--storey=Level 1"),
            Map.entry("revit-tall.ifc", "--space=10")));

    @TempDir
    private Path folder;

    static Stream<String> models() {
        assertThat(MODELS.toFile().list())
                .as("the models in %s", MODELS)
                .containsExactlyInAnyOrderElementsOf(PLACES.keySet());
        return PLACES.keySet().stream();
    }

    @ParameterizedTest
    @MethodSource("models")
    void theReferenceRadiatorGoesIntoEveryModel(String name) throws IOException {
        Path out = folder.resolve(name);
        String place = PLACES.get(name);
        assertThat(Placing.radiator(MODELS.resolve(name), out, place).done().out())
                .contains("469.4 W");

        JsonNode products = Judge.approved(MODELS.resolve(name), out);

        assertThat(products).hasSize(1);
        JsonNode seen = products.get(0);
        assertThat(seen.required("modelUnit").asDouble())
                .isCloseTo(NOT_IN_MILLIMETRES.getOrDefault(name, 0.001), within(1e-9));
        assertSize(seen, new Vector(1.6, 0.061, 0.3), 1e-6);
        assertThat(seen.at("/watts/HeatOutput").asDouble()).isCloseTo(469.4, within(0.05));
        assertThat(seen.get("type").asText()).isEqualTo("IfcSpaceHeaterType");
        assertThat(seen.get("container").asText()).isEqualTo(place.substring(place.indexOf('=') + 1));
        assertThat(seen.get("systems")).hasToString("[\"Heating\"]");
        assertThat(seen.get("ports")).hasToString("[\"SINK\",\"SOURCE\"]");
        if (place.startsWith("--space")) {
            assertOnAWall(seen);
        }
        JsonNode listed = Run.of("list", out, "--json").done().json().at("/products/0");
        assertThat(listed.required("globalId")).isEqualTo(seen.required("globalId"));
        assertThat(listed.at("/dynamic/HeatOutput/value").asDouble()).isCloseTo(469.4, within(0.05));
    }

    @Test
    void theDemosRadiatorsAreOnTheirWalls() throws IOException {
        Run.of("demo", "-o", folder).done();

        assertThat(Judge.approved(Placing.HOUSE, folder.resolve("house-heated.ifc")))
                .hasSize(6)
                .allSatisfy(PlaceInterop::assertOnAWall);
    }

    /** One model of each schema. Cylinders are meshed as prisms, which are a little smaller. */
    @ParameterizedTest
    @CsvSource({"magicad-ducts.ifc", "revit-rotated-site.ifc", "pcert-hvac-4x3.ifc"})
    void everySampleSeriesIsValidInEverySchema(String name) throws IOException {
        Path out = folder.resolve(name);
        List<Product> samples = Shapes.oneOfEachSampleSeries();
        try (Model model = Model.read(MODELS.resolve(name))) {
            samples.forEach(product -> model.place(product)
                    .in(model.storeys().get(0))
                    .position(1, 2, 0)
                    .apply());
            model.write(out);
        }

        JsonNode products = Judge.approved(MODELS.resolve(name), out);

        assertThat(products).hasSameSizeAs(samples).hasSizeGreaterThan(1);
        for (int i = 0; i < samples.size(); i++) {
            JsonNode seen = products.get(i);
            samples.get(i)
                    .geometry()
                    .ifPresent(shape -> assertSize(seen, shape.bounds().size(), 0.002));
        }
    }

    private static void assertSize(JsonNode seen, Vector size, double tolerance) {
        assertThat(Stream.of(0, 1, 2)
                        .mapToDouble(
                                axis -> seen.required("size").required(axis).asDouble())
                        .toArray())
                .as("%s", seen)
                .containsExactly(new double[] {size.x(), size.y(), size.z()}, within(tolerance));
    }

    static void assertOnAWall(JsonNode seen) {
        assertThat(seen.required("insideRoom").asBoolean()).as("%s", seen).isTrue();
        assertThat(seen.required("aboveFloor").asDouble()).as("%s", seen).isCloseTo(0.15, within(0.001));
        assertThat(seen.required("fromEdge").asDouble()).as("%s", seen).isCloseTo(0.04, within(0.001));
    }
}
