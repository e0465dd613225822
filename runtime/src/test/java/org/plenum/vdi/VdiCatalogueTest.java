package org.plenum.vdi;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.plenum.Catalogues;
import org.plenum.accessory.Composition;
import org.plenum.catalogue.Article;
import org.plenum.catalogue.Catalogue;
import org.plenum.catalogue.Product;
import org.plenum.catalogue.Selection;
import org.plenum.function.Performance;
import org.plenum.function.SystemState;
import org.plenum.geometry.Clearance;
import org.plenum.geometry.Colour;
import org.plenum.geometry.Detail;
import org.plenum.geometry.Geometry;
import org.plenum.geometry.Mounting;
import org.plenum.geometry.Vector;
import org.plenum.problem.InputException;

class VdiCatalogueTest {
    private static final String BOILERS = VdiFiles.text("boilers");

    private Path folder;
    private VdiFiles files;

    @BeforeEach
    void start(@TempDir Path temporary) {
        folder = temporary;
        files = new VdiFiles(temporary);
    }

    private static String value(Product product, String property) {
        return product.value(property).map(Object::toString).orElse("");
    }

    @Test
    void productsAreChosenByTheirRecordsAndHaveTheFieldsThatTheirNumberPicks() {
        Catalogue catalogue = files.read(BOILERS);
        assertThat(files.warnings()).isEmpty();
        assertThat(catalogue.metadata().manufacturer().name()).isEqualTo("Beispiel Wärme GmbH");
        assertThat(catalogue.select().count()).hasToString("4");
        Selection small = catalogue.select().ofClass("Boiler").with("Model", "Flamme 15");
        Product gas = small.with("FuelType", "Gas").product();
        Product propane = small.with("FuelType", "Flüssiggas").product();

        assertThat(gas.name("de")).isEqualTo("Flamme 15 {E}");
        assertThat(Stream.of(
                        "NominalOutput",
                        "MinimumOutput",
                        "Width",
                        "BoilerType",
                        "Fuel",
                        "FuelGrade",
                        "Field710_01_03",
                        "EnergyLabel"))
                .map(property -> value(gas, property) + " / " + value(propane, property))
                .containsExactly(
                        "14500 W / 14500 W",
                        "3000 W / 3000 W",
                        "400 mm / 400 mm",
                        "Brennwert; kompakt / Brennwert; kompakt",
                        "gas / propane",
                        "Erdgas E / Propan",
                        "40/30 / 50/30",
                        "A / ");
        assertThat(gas.articles().get(0).gtin()).contains("9520000000011");
        assertThat(gas.articles().get(0).name().in("de")).isEqualTo("Flamme 15 kW");
        assertThat(catalogue.article("DN-KIT").articles()).map(Article::number).containsExactly("F15", "KIT");
        assertThat(value(catalogue.article("F25"), "NominalOutput")).isEqualTo("24500 W");
        assertThat(catalogue.article("F25P").name("de")).isEqualTo("Flamme 25 (4)");
    }

    @Test
    void fixedAccessoriesComeUnaskedAndOneMayStandInTwoGroups() {
        Composition kit = Composition.of(files.read(BOILERS).article("KIT"), SystemState.EMPTY);
        assertThat(kit.with("A501_2").billOfMaterials().lines())
                .map(line -> line.article().orElseThrow().number() + " x " + line.quantity())
                .containsExactly("F15 x 1", "KIT x 1", "502 x 2", "501 x 3");
    }

    @Test
    void aGeometryIsTurnedToFaceTheRoomAndTakesItsSizesFromTheMakersFunction() {
        Catalogue catalogue = files.read(BOILERS);
        Geometry medium = catalogue.article("F25").geometry().orElseThrow();
        assertThat(medium.shapes().get(0).colour()).contains(Colour.parse("#FF3300"));
        assertThat(medium.bounds().min()).isEqualTo(new Vector(-0.2, 0, -0.05));
        assertThat(medium.mounting().on()).isEqualTo(Mounting.Surface.WALL);
        assertThat(medium.symbol()).hasSize(1);
        assertThat(medium.clearances())
                .map(Clearance::kind)
                .containsExactly(Clearance.Kind.OVERALL, Clearance.Kind.OPERATION);
        assertThat(medium.ports())
                .map(port -> port.function() + " " + port.kind() + " " + port.flow() + " "
                        + port.size().orElseThrow())
                .containsExactly("supply PIPE OUT 0.02", "flue DUCT OUT 0.08");
        assertThat(medium.ports().get(0).frame().origin()).isEqualTo(new Vector(-0.1, 0.05, -0.05));
        assertThat(medium.ports().get(0).frame().zAxis().z()).isEqualTo(-1);

        assertThat(Stream.of("KIT", "F25"))
                .map(article -> catalogue
                        .article(article)
                        .geometry(Detail.COARSE)
                        .orElseThrow()
                        .bounds()
                        .size())
                .containsExactly(new Vector(0.4, 0.3, 0.7), new Vector(0.5, 0.35, 0.8));
        assertThat(catalogue
                        .article("F25")
                        .geometry(Detail.FINE)
                        .orElseThrow()
                        .shapes()
                        .get(0)
                        .solid()
                        .mesh()
                        .volume())
                .isCloseTo(0.4 * 0.3 * 0.7 - 0.1 * 0.01 * 0.1, within(1e-9));
        assertThat(catalogue
                        .article("F25P")
                        .geometry()
                        .orElseThrow()
                        .bounds()
                        .max()
                        .z())
                .as("limited to liquid gas")
                .isCloseTo(1.2, within(1e-9));
    }

    @ParameterizedTest
    @CsvSource({"7, 35, , 8000, 4", "0, 35, , 6500, 3.25", "7, 35, 50, 4000, 5", "7, 35, 75, 6000, 4.5"})
    void aHeatPumpRunsAtFullLoadUnlessOneIsGiven(String source, String supply, String load, double output, double cop) {
        SystemState state = SystemState.of("SourceTemperature", source).with("SupplyTemperature", supply);
        Performance run = files.read(VdiFiles.text("heat-pumps"))
                .article("B6")
                .at(load == null ? state : state.with("Load", load));
        assertThat(run.quantity("HeatOutput").value()).isCloseTo(output, within(1e-6));
        assertThat(run.quantity("COP").value()).isCloseTo(cop, within(1e-9));
    }

    @ParameterizedTest
    @CsvSource({"35, 18, outside the table", "-7, 45, outside the table", "7, 55, has a gap"})
    void aHeatPumpIsNotCalculatedWhereItWasNotMeasuredHeating(String source, String supply, String refusal) {
        Product pump = files.imported(files.write(VdiFiles.text("heat-pumps"))).article("B6");
        assertThatThrownBy(() ->
                        pump.at(SystemState.of("SourceTemperature", source).with("SupplyTemperature", supply)))
                .hasMessageContaining(refusal);
    }

    @Test
    void anotherSheetKeepsItsFieldsByNumber() {
        Product product = files.imported(files.write(BOILERS.replace("010;3;", "010;20;")))
                .article("F25");
        assertThat(product.selection()).containsEntry("Choice300", "Gas").containsEntry("Model", "20");
        assertThat(value(product, "Field700_06") + " " + value(product, "Field710_10_05"))
                .isEqualTo("2.45E+01 500");
        assertThat(product.geometry()).isPresent();
    }

    @Test
    void aZipIsReadWithItsMediaAndImportedWithEveryRecord() throws IOException {
        Path zip = folder.resolve("download.zip");
        try (ZipOutputStream out = new ZipOutputStream(Files.newOutputStream(zip))) {
            for (String name : List.of("a/PART03.VDI", "a/bilder/STAHL.JPG", "a/sheet.pdf")) {
                out.putNextEntry(new ZipEntry(name));
                out.write((name.endsWith("VDI") ? BOILERS : name).getBytes(VdiFiles.WESTERN));
            }
        }
        assertThat(Catalogues.validate(zip)).isEmpty();
        assertThat(files.imported(zip).medium("sheet.pdf").bytes()).asString().isEqualTo("a/sheet.pdf");
        assertThat(folder.resolve("bilder/STAHL.JPG")).hasContent("a/bilder/STAHL.JPG");
        Path xml = folder.resolve("imported.xml");
        assertThat(Catalogues.validate(xml)).isEmpty();
        assertThat(Files.readString(xml)
                        .replace("&lt;", "<")
                        .replace("&amp;", "&")
                        .lines()
                        .map(String::strip))
                .containsSubsequence(BOILERS.lines().toList());

        Files.writeString(folder.resolve("sheet.pdf"), "mine");
        assertThatThrownBy(() -> VdiImport.run(zip, folder.resolve("other.xml")))
                .hasMessageContaining("sheet.pdf: is there already");
        assertThatThrownBy(() -> VdiImport.run(zip, zip)).hasMessageContaining("is the file to import");
        assertThat(folder.resolve("sheet.pdf")).hasContent("mine");
        assertThat(folder.resolve("other.xml")).doesNotExist();
    }

    @Test
    void aMediumOutsideTheFolderIsNotCopied() throws IOException {
        Files.writeString(folder.resolve("secret.jpg"), "secret");
        Path file = new VdiFiles(Files.createDirectory(folder.resolve("in")))
                .write(BOILERS.replace(";Stahl;jpg", ";../secret;jpg"));
        VdiImport done = VdiImport.run(
                file, Files.createDirectories(folder.resolve("out/deep")).resolve("c.xml"));
        assertThat(done.media()).isZero();
        assertThat(done.warnings()).singleElement().asString().contains("2 of the 2 media are not with the file");
    }

    @ParameterizedTest
    @ValueSource(strings = {"UTF-8", "UTF-16", "ISO-8859-1"})
    void aFileIsKnownByItsFirstRecordWhateverItsNameAndEncoding(String charset) throws IOException {
        Path file = Files.writeString(folder.resolve("data.003"), "\n" + BOILERS + "\u001A", Charset.forName(charset));
        assertThat(files.read(file).select().with("FuelType", "Flüssiggas").count())
                .hasToString("2");
        assertThat(files.warnings()).isEmpty();
    }

    @ParameterizedTest
    @CsvSource({
        "Name;Price, made.vdi:1: this is not a VDI 3805 file",
        "'', made.vdi: the file is empty",
        "010;3;, made.vdi: this VDI 3805 file has no products"
    })
    void whatIsNoCatalogueIsRefusedByName(String text, String refusal) {
        assertThatThrownBy(() -> files.read(text))
                .isInstanceOf(InputException.class)
                .hasMessageContaining(refusal);
    }
}
