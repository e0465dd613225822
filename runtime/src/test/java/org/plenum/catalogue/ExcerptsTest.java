package org.plenum.catalogue;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipInputStream;
import java.util.zip.ZipOutputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.plenum.Catalogues;
import org.plenum.function.SystemState;
import org.plenum.function.WebAccess;
import org.plenum.problem.InputException;

class ExcerptsTest {
    private static final Path SAMPLES = Path.of(System.getProperty("plenum.root"), "test-models/catalogues");
    private static final SystemState STATE = SystemState.of("SupplyTemperature", "45")
            .with("ReturnTemperature", "35")
            .with("RoomTemperature", "20")
            .with("SourceTemperature", "2")
            .with("VolumeFlow", "300 m3/h");

    private static final String TWO_SERIES = """
            <catalogue xmlns="urn:plenum:iso16757" format="1" id="two" version="1" date="2026-01-01">
              <manufacturer name="Example &amp; Example"/>
              <class id="Wanted" isA="Product">
                <property id="Span" role="selection" unit="mm"/>
                <property id="Label"/>
                <property id="Flow" role="bss" unit="l/h"/>
                <property id="Loss" role="dynamic" unit="Pa"><parameter property="Flow"/></property>
              </class>
              <class id="Unwanted" isA="Product"/>
              <shared id="spare  parts"><values Label="a &lt; b &quot;c&quot;"/></shared>
              <shared id="unwanted"><productName>Secret</productName></shared>
              <series id="B" class="Unwanted"><use shared="unwanted"/></series>
              <series id="A" class="Wanted">
                <!-- A note
                     to ourselves. -->
                <selection><choose property="Span" values="1 | 2"/></selection>
                <use shared="spare parts"/>
                <when Span="2"><productName>Second</productName></when>
                <function property="Loss">
                  <formula>Span / Flow</formula>
                </function>
              </series>
            </catalogue>
            """;

    @TempDir
    Path folder;

    static Stream<Path> samples() throws IOException {
        try (Stream<Path> files = Files.list(SAMPLES)) {
            return files.filter(file -> file.toString().endsWith(".xml")).sorted().toList().stream();
        }
    }

    @ParameterizedTest
    @MethodSource("samples")
    void aProductOfEachSampleSeriesIsWhatItWasInItsCatalogue(Path file) {
        Catalogue catalogue = Catalogues.read(file);
        Random random = new Random(5);
        for (Series series : catalogue.series()) {
            List<Product> some = catalogue.select().with("Series", series.id()).products(400);
            Facts.assertExcerptsAgree(some.get(random.nextInt(some.size())), STATE);
        }
    }

    @Test
    void itHasNeitherOtherSeriesNorWhatOnlyTheyUseNorComments() throws IOException {
        Product product = first(TWO_SERIES);

        assertThat(text(withVariants(product)))
                .contains("Wanted", "Second")
                .doesNotContain("Unwanted", "Secret", "ourselves");
        assertThat(text(alone(product))).contains("Wanted").doesNotContain("Second");
        Facts.assertExcerptsAgree(product, SystemState.of("Flow", "4"));
    }

    @Test
    void aFaultIsToldAtItsLineInTheMakersFile() throws IOException {
        Product product = first(TWO_SERIES);

        assertThatThrownBy(() -> Facts.same(product, withVariants(product)).at(SystemState.of("Flow", "0")))
                .hasMessageMatching("excerpt/series.xml\\D+20\\b.*");
    }

    @Test
    void oneProductAloneOffersNoOtherAndSaysSo() throws IOException {
        Product product = first(TWO_SERIES);
        Product fixed = Facts.same(product, alone(product));
        Product other = product.catalogue().select().with("Span", "2").product();

        assertThat(fixed.catalogue().select().products(9)).containsExactly(product);
        assertThat(fixed.catalogue().excerpts().orElseThrow().hasWhole(fixed.series()))
                .isFalse();
        assertThat(Facts.same(other, alone(other))).isNotEqualTo(fixed);
    }

    @Test
    void aZippedCatalogueThatIsGoneStillGivesItsExcerptWithItsDictionary() throws IOException {
        Path zip = Files.write(
                folder.resolve("silencers.zip"),
                zip(Map.of(
                        "silencers.xml", Files.readAllBytes(SAMPLES.resolve("silencers.xml")),
                        "dictionaries/example-air.xml",
                                Files.readAllBytes(SAMPLES.resolve("dictionaries/example-air.xml")))));
        Product product = Catalogues.read(zip).select().products(1).get(0);
        Files.delete(zip);

        assertThat(Facts.same(product, withVariants(product)).staticValues())
                .isNotEmpty()
                .isEqualTo(product.staticValues());
    }

    @Test
    void anExcerptOfAnExcerptIsTheSameAndUnzippedItIsACatalogueOfItsOwn() throws IOException {
        Product radiator = Catalogues.read(SAMPLES.resolve("radiators.xml")).article("PR-11-300-1600-WS");
        byte[] excerpt = withVariants(radiator);
        Catalogue saved = Catalogues.read(Files.write(folder.resolve("saved.zip"), excerpt));

        assertThat(withVariants(Facts.same(radiator, excerpt))).isEqualTo(excerpt);
        assertThat(saved.select().count())
                .isEqualTo(radiator.catalogue().select().count());
        assertThat(saved.metadata().checksum())
                .isNotEqualTo(radiator.catalogue().metadata().checksum());
    }

    @Test
    void itReachesNoFile() throws IOException {
        Files.copy(SAMPLES.resolve("dictionaries/example-air.xml"), folder.resolve("air.xml"));
        for (String file :
                List.of("air.xml", "../air.xml", folder.resolve("air.xml").toString())) {
            String xml = TWO_SERIES.replace(
                    "<class id=\"Unwanted\"", "<import file=\"" + file + "\"/><class id=\"Unwanted\"");
            byte[] excerpt = zip(Map.of("series.xml", xml.getBytes(StandardCharsets.UTF_8)));

            assertThatThrownBy(() ->
                            Catalogues.readExcerpt(excerpt, folder.resolve("x").toString(), WebAccess.NONE))
                    .isInstanceOf(InputException.class)
                    .hasMessageMatching(".*(is not stored in|lies outside|is not the name of a file relative).*");
        }
    }

    @Test
    void oneThatUnpacksToTooMuchIsRefused() throws IOException {
        byte[] bomb = zip(Map.of("series.xml", new byte[33 << 20]));
        byte[] crowd =
                zip(IntStream.range(0, 201).boxed().collect(Collectors.toMap(i -> i + ".xml", i -> new byte[0])));

        assertThatThrownBy(() -> Catalogues.readExcerpt(bomb, "x", WebAccess.NONE))
                .hasMessageContaining("limit of 32 MB");
        assertThatThrownBy(() -> Catalogues.readExcerpt(crowd, "x", WebAccess.NONE))
                .hasMessageContaining("limit of 200 files");
        assertThatThrownBy(() -> Catalogues.readExcerpt(new byte[9], "x", WebAccess.NONE))
                .hasMessageContaining("holds no series.xml");
    }

    private Product first(String xml) throws IOException {
        return Catalogues.read(Files.writeString(folder.resolve("two.xml"), xml))
                .select()
                .with("Span", "1")
                .product();
    }

    private static byte[] withVariants(Product product) {
        return product.catalogue()
                .excerpts()
                .orElseThrow()
                .withVariants(product)
                .orElseThrow();
    }

    private static byte[] alone(Product product) {
        return product.catalogue().excerpts().orElseThrow().alone(product).orElseThrow();
    }

    private static String text(byte[] excerpt) throws IOException {
        try (ZipInputStream zip = new ZipInputStream(new ByteArrayInputStream(excerpt))) {
            assertThat(zip.getNextEntry().getName()).isEqualTo("series.xml");
            return new String(zip.readAllBytes(), StandardCharsets.UTF_8);
        }
    }

    private static byte[] zip(Map<String, byte[]> files) throws IOException {
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        try (ZipOutputStream zip = new ZipOutputStream(out)) {
            for (Map.Entry<String, byte[]> file : files.entrySet()) {
                zip.putNextEntry(new ZipEntry(file.getKey()));
                zip.write(file.getValue());
            }
        }
        return out.toByteArray();
    }
}
