package org.plenum.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class DemoCommandTest {
    @TempDir
    private Path folder;

    /**
     * Type 22, 500 high, gives 1445 W/m times (dT / 49.83) ^ 1.29. At 70/55 that is 1161 W/m in a room at 20 °C, 1233 at
     * 18 °C and 1019 at 24 °C. The rooms lose 1250, 880, 540, 690, 480 and 570 W.
     */
    @Test
    void heatsEveryRoomWithTheShortestRadiatorThatSuffices() {
        Path result = folder.resolve("new/house-heated.ifc");

        Run run = Run.of("demo", "-o", result.getParent()).done();

        assertThat(run.err()).isEmpty();
        assertThat(run.out()).contains("06 Bathroom", "Open " + result);
        JsonNode products = Run.of("list", result, "--json").done().json().required("products");
        assertThat(products.findValuesAsText("space")).containsExactly("01", "02", "03", "04", "05", "06");
        assertThat(products.findValuesAsText("Length")).containsExactly("1100", "800", "500", "600", "500", "600");
    }

    @Test
    void theHandoverHasNoFindingsAndTheModelAloneRepeatsIt() throws IOException {
        JsonNode demo = Run.of("demo", "-o", folder, "--json").done().json();
        List<Map<String, String>> components = Workbooks.records(
                Workbooks.cells(folder.resolve("house-cobie.xlsx")).get("Component"));

        assertThat(demo.required("handover").required("findings")).isEmpty();
        assertThat(components)
                .filteredOn(row -> row.get("Name").startsWith("Panel radiator"))
                .extracting(row -> row.get("Space") + " " + row.get("SerialNumber"))
                .containsExactlyInAnyOrder(
                        "01 004711", "02 004712", "03 004713", "04 004714", "05 004715", "06 004716");
        try (FileSystem zip =
                FileSystems.newFileSystem(Path.of(demo.required("package").asText()))) {
            assertThat(zip.getPath("quality-report.html"))
                    .content()
                    .contains("has no findings")
                    .doesNotContain("not in the package");
            assertThat(zip.getPath("asset-register.html")).content().contains("004716");
        }
        Run.of("handover", folder.resolve("house-heat-pump.ifc"), "--strict").done();
        assertThat(Run.of("handover", folder.resolve("house-heated.ifc"), "--strict")
                        .status())
                .isEqualTo(Failures.FINDINGS);
    }

    @Test
    void runsAgainButKeepsASampleThatWasEdited() throws IOException {
        JsonNode first = Run.of("demo", "-o", folder, "--json").done().json();
        assertThat(Run.of("demo", "-o", folder, "--json").done().json()).isEqualTo(first);

        Path edited = Files.writeString(folder.resolve("radiators.xml"), "my own");

        assertThat(Run.of("demo", "-o", folder).failure(Failures.REFUSED)).contains(edited.toString(), "differs");
        assertThat(Run.of("demo", "-o", edited).failure(Failures.REFUSED)).contains("Name a folder");
        assertThat(edited).hasContent("my own");
    }

    @Test
    void lowersTheSupplyShowsWhatFallsShortAndReselects() {
        Run run = Run.of("demo", "-o", folder).done();
        Path converted = folder.resolve("house-heat-pump.ifc");

        // 1445 W/m x 1.1 m x (24.66 K / 49.83 K) ^ 1.29
        assertThat(run.out()).containsIgnoringWhitespaces("01 Living room  1250 W  641.5 W  49 % short");
        assertThat(Recalc.listed(converted)).hasSize(6).allSatisfy(radiator -> {
            double loss =
                    Double.parseDouble(radiator.at("/requirements/0").asText().replaceAll("\\D", ""));
            assertThat(radiator.at("/state/SupplyTemperature/value").asInt()).isEqualTo(50);
            assertThat(Recalc.output(radiator)).isBetween(loss, 1.1 * loss);
        });
        assertThat(Run.of("check", converted).done().out()).contains("no findings");
    }
}
