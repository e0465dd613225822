package org.plenum.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class StoredSeriesCommandsTest {
    private static final Path SCHEDULE = Run.ROOT.resolve("test-models/schedules/house.csv");

    @TempDir
    Path folder;

    /** Checks, without a catalogue, that the reference radiator of a model gives 282.1 W at 45/35/20 and has variants. */
    static void assertRecalculates(Path model, Path out) {
        JsonNode same = Run.of(
                        "replace",
                        model,
                        "Panel radiator 1",
                        Run.words("--state SupplyTemperature=45 --state ReturnTemperature=35 --json -o"),
                        out)
                .done()
                .json();
        JsonNode longer = Run.of("replace", out, "Panel radiator 1", "--set", "Length=2400", "--json", "-o", out)
                .done()
                .json();

        assertThat(same.requiredAt("/products/0/dynamic/HeatOutput/value").asDouble())
                .isCloseTo(282.1, within(0.05));
        assertThat(longer.requiredAt("/products/0/dynamic/HeatOutput/value").asDouble())
                .isCloseTo(282.1 * 1.5, within(0.1));
    }

    @Test
    void replaceNeedsNoCatalogueWithinASeries() {
        Path model = folder.resolve("heated.ifc");
        Placing.radiator(Placing.HOUSE, model, "--space", "Kitchen").done();

        assertRecalculates(model, folder.resolve("out.ifc"));
        assertThat(Run.of(
                                "replace",
                                model,
                                "Panel radiator 1",
                                Run.words("--set Type=11 --set Height=300 --require HeatOutput>=600W -o"),
                                model)
                        .done()
                        .out())
                .contains("300 x 2100");
    }

    @Test
    void replaceAsksForTheCatalogueOfAFixedProduct() {
        Path model = folder.resolve("heated.ifc");
        Placing.radiator(Placing.HOUSE, model, "--space", "Kitchen", "--fixed").done();

        assertThat(Run.of("replace", model, "Panel radiator 1", "--set", "Length=2400", "-o", model)
                        .failure(2))
                .contains("--catalogue", "example-radiators 2026.1");
    }

    @Test
    void aScheduleStoresItsSeriesOnceAndGivesFixedProductsTheirVariantsLater() throws IOException {
        Path model = folder.resolve("services.ifc");

        Placing.schedule(Placing.HOUSE, SCHEDULE, model, "--separate", "--fixed")
                .done();
        assertThat(model).content().contains("'one product'").doesNotContain("'all variants'");
        assertThat(changes(model, "--fixed")).containsOnly("unchanged");
        assertThat(changes(model)).contains("updated");
        assertThat(model).content().containsOnlyOnce("'all variants'");
        assertThat(changes(model)).containsOnly("unchanged");
    }

    private static List<String> changes(Path model, Object... more) {
        return Placing.schedule(Placing.HOUSE, SCHEDULE, model, "--separate", "--json", List.of(more))
                .done()
                .json()
                .findValuesAsText("change");
    }
}
