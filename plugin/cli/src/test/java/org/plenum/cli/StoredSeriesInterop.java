package org.plenum.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.plenum.Catalogues;
import org.plenum.catalogue.Catalogue;
import org.plenum.catalogue.Product;
import org.plenum.catalogue.Series;
import org.plenum.function.WebAccess;
import org.plenum.geometry.Detail;
import org.plenum.ifc.Model;
import org.plenum.ifc.placement.PlacedProduct;
import org.plenum.ifc.schema.Depiction;

/** Stored series pass through IfcOpenShell, and are cut from real VDI 3805 files. */
class StoredSeriesInterop {
    @TempDir
    Path folder;

    @ParameterizedTest
    @CsvSource({"revit-mep-2x3.ifc", "revit-ahu.ifc", "pcert-hvac-4x3.ifc"})
    void aSeriesSurvivesBeingCopiedEntityByEntity(String name) throws IOException {
        Path placed = folder.resolve("placed.ifc");
        Path copied = folder.resolve("copied.ifc");
        Path before = Judge.DATA.resolve("models").resolve(name);
        try (Model model = Model.read(before)) {
            Placing.radiator(before, placed, "--storey", model.storeys().get(0).globalId())
                    .done();
        }

        String files = Judge.module("judge.series", placed, copied);

        assertThat(files.lines())
                .containsExactly("series.xml example-radiators", "with/example-valves.xml example-valves");
        StoredSeriesCommandsTest.assertRecalculates(copied, folder.resolve("out.ifc"));
    }

    @ParameterizedTest
    @CsvSource({"PART03_Broetje_200406_20160324_Katalog.VDI", "PART22_Mitsubishi_excerpt.vdi"})
    void aProductOfEachOfAMakersSeriesComesBackAsItWas(String name) throws IOException {
        Catalogue catalogue = Catalogues.read(Judge.DATA.resolve("vdi").resolve(name), WebAccess.NONE, warning -> {});
        try (Model model = Model.read(Placing.HOUSE)) {
            for (Series series : catalogue.series()) {
                Product product = catalogue
                        .select()
                        .with("Series", series.id())
                        .products(1)
                        .get(0);
                PlacedProduct placed = model.place(product)
                        .in(model.storeys().get(0))
                        .depicted(new Depiction(Detail.COARSE, Depiction.Mode.SWEPT))
                        .warningsTo(warning -> {})
                        .apply();
                Product again = model.productOf(placed).orElseThrow();

                assertThat(model.variantsOf(placed)).isPresent();
                assertThat(again.staticValues()).isEqualTo(product.staticValues());
                assertThat(again.articles()).isEqualTo(product.articles());
                assertThat(again.geometry()).isEqualTo(product.geometry());
                assertThat(again.accessories()).hasSameSizeAs(product.accessories());
                assertThat(again.functions()).hasSameSizeAs(product.functions());
            }
        }
    }
}
