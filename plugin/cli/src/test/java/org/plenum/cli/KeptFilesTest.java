package org.plenum.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.nio.file.Path;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.plenum.function.Performance;
import org.plenum.function.SystemState;
import org.plenum.ifc.Model;
import org.plenum.ifc.placement.PlacedProduct;

/** What users have stored opens whole in every later release. The files in {@code kept} are never written again. */
class KeptFilesTest {
    private static final Path KEPT = Path.of("src/test/resources/org/plenum/cli/kept");

    @TempDir
    Path folder;

    /** Later releases may add keys. */
    private static void assertHolds(JsonNode now, JsonNode then, String path) {
        if (then.isObject()) {
            then.properties()
                    .forEach(member ->
                            assertHolds(now.path(member.getKey()), member.getValue(), path + "/" + member.getKey()));
        } else if (then.isArray()) {
            assertThat(now.size()).as(path).isEqualTo(then.size());
            IntStream.range(0, then.size()).forEach(i -> assertHolds(now.get(i), then.get(i), path + "/" + i));
        } else {
            assertThat(now.toString()).as(path).isEqualTo(then.toString());
        }
    }

    @Test
    void aModelOfFormatOneIsListedAsItWas() throws IOException {
        JsonNode then =
                new ObjectMapper().readTree(KEPT.resolve("format-1.json").toFile());

        assertThat(then.get("products")).hasSize(2);
        assertHolds(
                Run.of("list", KEPT.resolve("format-1.ifc"), "--json").done().json(), then, "");
    }

    @Test
    void itsProductsCanStillBeMovedAndChecked() {
        Path moved = folder.resolve("moved.ifc");

        Run.of("move", KEPT.resolve("format-1.ifc"), "Panel radiator 1", "--space", "Bedroom", "-o", moved)
                .done();

        assertThat(Run.of("list", moved).done().out()).contains("Bedroom", "469.4 W", "TV-1050");
        assertThat(Run.of("check", moved, "--json").done().json().get("findings"))
                .isEmpty();
    }

    @Test
    void seriesStoredInFormatOneStillCalculate() {
        StoredSeriesCommandsTest.assertRecalculates(KEPT.resolve("series-1.ifc"), folder.resolve("out.ifc"));
        try (Model model = Model.read(KEPT.resolve("series-1.ifc"))) {
            PlacedProduct fixed = model.products().get(0);
            Performance run = model.productOf(fixed)
                    .orElseThrow()
                    .at(SystemState.of("SourceTemperature", "-7").with("SupplyTemperature", "35"));

            assertThat(run.quantity("HeatOutput").value()).isEqualTo(5000);
            assertThat(model.variantsOf(fixed)).isEmpty();
        }
    }

    @Test
    void aCatalogueOfFormatOneGivesTheProductThatItGave() throws IOException {
        JsonNode then = new ObjectMapper()
                .readTree(KEPT.resolve("format-1.json").toFile())
                .at("/products/0");

        JsonNode now = Run.of("eval", KEPT.resolve("format-1.xml"), "--article", "GB-15-N", "--json")
                .done()
                .json();

        Stream.of("catalogue", "selection", "articles")
                .forEach(key -> assertHolds(now.get(key), then.required(key), key));
        Run.of("validate", KEPT.resolve("format-1.xml")).done();
    }
}
