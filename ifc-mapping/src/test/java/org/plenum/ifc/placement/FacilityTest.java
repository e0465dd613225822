package org.plenum.ifc.placement;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.plenum.Catalogues;
import org.plenum.catalogue.Product;
import org.plenum.catalogue.Selection;
import org.plenum.ifc.Model;
import org.plenum.ifc.schema.IfcVersion;

/** A type's facility data and documents, from placing to removing. FacilityInterop has ifcfm read them. */
class FacilityTest {
    private static final String MANUAL = "product-documents/example-radiators/2026.1/media/panel-radiator-manual.txt";

    @TempDir
    Path folder;

    @ParameterizedTest
    @EnumSource
    void eachTypeHasItsOwnJobsAndSharesFirmsAndDocuments(IfcVersion version) {
        try (Model first = Samples.house(version)) {
            place(first, Samples.radiator(600));
            try (Model model = Samples.model(Samples.text(first))) {
                place(model, Samples.radiator(600));
                place(model, Samples.radiator(700));

                assertThat(count(model, "IFCTASK")).isEqualTo(2 * 3);
                assertThat(count(model, "IFCCONSTRUCTIONPRODUCTRESOURCE")).isEqualTo(2 * 3);
                assertThat(count(model, "IFCACTOR")).isOne();
                assertThat(count(model, "IFCDOCUMENTINFORMATION")).isEqualTo(3);
                assertThat(Samples.text(model)).containsOnlyOnce("'year',#").contains("'TG-11-600'", "'TG-11-700'");
                Samples.assertSound(model);
            }
        }
    }

    @ParameterizedTest
    @EnumSource
    void itGoesWithTheLastProduct(IfcVersion version) {
        try (Model model = Samples.house(version)) {
            String before = Samples.text(model);
            String one = place(model, Samples.radiator(600));
            String other = place(model, Samples.radiator(700));

            model.remove(one);
            assertThat(count(model, "IFCTASK")).isEqualTo(3);
            assertThat(Samples.text(model)).contains(MANUAL, "IFCACTOR(").doesNotContain("TG-11-600");
            model.remove(other);
            assertThat(Samples.text(model)).isEqualTo(before);

            place(model, Samples.radiator(600));
            assertThat(Samples.text(model)).contains(MANUAL, "IFCACTOR(");
            Samples.assertSound(model);
        }
    }

    @Test
    void theDocumentsFollowTheModelFromFolderToFolder() throws IOException {
        Path copy = Files.createDirectory(folder.resolve("copy")).resolve("m.ifc");
        try (Model model = Samples.house()) {
            place(model, Samples.radiator(600));
            model.write(folder.resolve("m.ifc"));
        }
        try (Model model = Model.read(folder.resolve("m.ifc"))) {
            model.write(copy);
        }

        assertThat(copy.resolveSibling(MANUAL)).content().startsWith("Panel radiator: fitting and care");
    }

    @Test
    void aVariantFromTheStoredSeriesHasItAllWithoutTheCatalogue() {
        try (Model model = Samples.house()) {
            place(model, Samples.radiator(600));
            model.write(folder.resolve("m.ifc"));
        }
        try (Model model = Model.read(folder.resolve("m.ifc"))) {
            PlacedProduct old = model.products().get(0);
            Selection variants = model.variantsOf(old).orElseThrow();
            model.replace(
                            old.globalId(),
                            variants.withArticle("PR-22-500-700-WS").product())
                    .apply();

            assertThat(count(model, "IFCTASK")).isEqualTo(3);
            assertThat(Samples.text(model))
                    .containsOnlyOnce("'" + MANUAL + "'")
                    .contains("IFCIDENTIFIER('PR-22-500-700-WS')", "IFCLABEL('TG-22-700')", "IFCDURATION('P10Y')")
                    .doesNotContain("TG-11-600");
            assertThat(model.documents().find(MANUAL)).isPresent();
            Samples.assertSound(model);
        }
    }

    @Test
    void aLibraryBringsItsDocuments() {
        ProjectLibrary.of(List.of(Samples.radiator(600))).write(folder.resolve("library.ifc"));

        assertThat(folder.resolve("library.ifc")).content().contains(MANUAL, "IFCTASK(");
        assertThat(folder.resolve(MANUAL)).isNotEmptyFile();
    }

    @ParameterizedTest
    @ValueSource(strings = {"Übersicht 1.pdf", "a/CON.txt", "說明書.pdf", "x%2e#?.txt", ".hidden"})
    void anyNameGivesAPlainPathInsideTheFolder(String name) throws IOException {
        Path zip = folder.resolve("c.zip");
        try (ZipOutputStream out = new ZipOutputStream(Files.newOutputStream(zip))) {
            out.putNextEntry(new ZipEntry("c.xml"));
            out.write("""
                    <catalogue xmlns='urn:plenum:iso16757' format='1' id='c' version='../..' date='2026-01-01'>
                      <manufacturer name='Maker'/><class id='Box'/>
                      <series id='S' class='Box'><document file='%s'/><document file='../../outside.txt'/></series>
                    </catalogue>""".formatted(name).getBytes(StandardCharsets.UTF_8));
            out.putNextEntry(new ZipEntry(name));
            out.write('!');
        }
        ProjectLibrary.of(List.of(Catalogues.read(zip).select().product()))
                .warningsTo(unmapped -> {})
                .write(folder.resolve("library.ifc"));

        try (Stream<Path> files = Files.walk(folder.resolve("product-documents/c"))) {
            assertThat(files.filter(Files::isRegularFile)).singleElement().satisfies(file -> {
                String location = folder.relativize(file).toString().replace('\\', '/');
                assertThat(location).matches("[\\w/.-]+").doesNotContain("..", "CON.");
                assertThat(folder.resolve("library.ifc")).content().contains("'" + location + "'");
                assertThat(file).hasContent("!");
            });
        }
    }

    @Test
    void nothingIsWrittenThroughALink() throws IOException {
        Path elsewhere = Files.createDirectory(folder.resolve("elsewhere"));
        Files.createSymbolicLink(folder.resolve("product-documents"), elsewhere);
        try (Model model = Samples.house()) {
            place(model, Samples.radiator(600));

            assertThatThrownBy(() -> model.write(folder.resolve("m.ifc"))).hasMessageContaining("symbolic link");
        }
        assertThat(elsewhere).isEmptyDirectory();
        assertThat(folder.resolve("m.ifc")).doesNotExist();
    }

    private static String place(Model model, Product product) {
        return model.place(product).in(model.space("Living room")).apply().globalId();
    }

    private static long count(Model model, String entity) {
        return Samples.text(model)
                .lines()
                .filter(line -> line.contains("=" + entity + "("))
                .count();
    }
}
