package org.plenum.vdi;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.zip.ZipInputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.plenum.catalogue.Catalogue;
import org.plenum.catalogue.Facts;
import org.plenum.catalogue.Product;
import org.plenum.catalogue.Series;
import org.plenum.function.SystemState;

class VdiExcerptsTest {
    private static final SystemState STATE = SystemState.of("SupplyTemperature", "35")
            .with("ReturnTemperature", "30")
            .with("RoomTemperature", "20")
            .with("SourceTemperature", "7");

    @TempDir
    Path folder;

    @ParameterizedTest
    @ValueSource(strings = {"boilers", "heat-pumps", "radiators"})
    void theFirstAndLastProductOfEachSeriesAreWhatTheyWereInTheFile(String name) throws IOException {
        Catalogue catalogue = new VdiFiles(folder).read(VdiFiles.text(name));
        Files.delete(folder.resolve("made.vdi"));

        for (Series series : catalogue.series()) {
            List<Product> products =
                    catalogue.select().with("Series", series.id()).products(100);
            Facts.assertExcerptsAgree(products.get(0), STATE);
            Facts.assertExcerptsAgree(products.get(products.size() - 1), STATE);
        }
    }

    @Test
    void recordsThatNoFunctionReadsStayBehind() throws IOException {
        String other = "100;77;1;Elsewhere;\n110;1;1;Elsewhere;\n700;1;1;Elsewhere;\n";
        Product radiator = new VdiFiles(folder)
                .read(VdiFiles.text("radiators") + other)
                .select()
                .products(1)
                .get(0);
        byte[] excerpt = radiator.catalogue()
                .excerpts()
                .orElseThrow()
                .withVariants(radiator)
                .orElseThrow();

        try (ZipInputStream zip = new ZipInputStream(new ByteArrayInputStream(excerpt))) {
            zip.getNextEntry();
            assertThat(zip.readAllBytes())
                    .asString(StandardCharsets.UTF_8)
                    .contains("<records>", "700;1;")
                    .doesNotContain("Elsewhere");
        }
    }
}
