package org.plenum.ifc.placement;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import com.sun.net.httpserver.HttpServer;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.net.InetSocketAddress;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.ArrayList;
import java.util.Base64;
import java.util.HexFormat;
import java.util.List;
import java.util.Random;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.regex.Pattern;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.plenum.Catalogues;
import org.plenum.catalogue.Catalogue;
import org.plenum.catalogue.Product;
import org.plenum.dictionary.Value;
import org.plenum.function.Performance;
import org.plenum.function.Requirement;
import org.plenum.function.SystemState;
import org.plenum.function.WebAccess;
import org.plenum.ifc.Model;
import org.plenum.ifc.recalculation.Recalculated;
import org.plenum.ifc.schema.IfcVersion;
import org.plenum.problem.InputException;

/** Type 11, 300 x 1600 gives 881.6 W at 75/65/20, and so with its exponent of 1.2196 it gives 282.1 W at 45/35/20. */
class StoredSeriesTest {
    private static final Path ROOT = Path.of(System.getProperty("plenum.root"));
    private static final SystemState LOW = SystemState.of("SupplyTemperature", "45")
            .with("ReturnTemperature", "35")
            .with("RoomTemperature", "20");
    private static final Pattern DATA = Pattern.compile("('Data\\.1',\\$,IFCTEXT\\(')([^']*)");

    private static final String TANKS = """
            <catalogue xmlns="urn:plenum:iso16757" format="1" id="tanks" version="1" date="2026-01-01">
              <manufacturer name="Example Tanks"/>
              <class id="Tank" isA="Product">
                <property id="Span" role="selection" unit="mm"/>
                <property id="Label"/>
                <property id="Flow" role="bss" unit="l/h"/>
                <property id="Loss" role="dynamic" unit="Pa"><parameter property="Flow"/></property>
              </class>
              <series id="A" class="Tank">
                <selection><choose property="Span" values="1 | 2"/></selection>
                <when Span="2"><values Label="%s"/></when>
                <function property="Loss">%s</function>
              </series>
            </catalogue>
            """;

    @TempDir
    Path folder;

    @ParameterizedTest
    @EnumSource(IfcVersion.class)
    void aRadiatorIsCalculatedAnewWhenItsCatalogueIsGone(IfcVersion version) throws IOException {
        Path file = Files.copy(ROOT.resolve("test-models/catalogues/radiators.xml"), folder.resolve("radiators.xml"));
        Catalogue catalogue = Catalogues.read(file);
        Model model = Samples.house(version);
        List<Requirement> required = List.of(Requirement.parse("HeatOutput >= 450 W"));
        model.place(catalogue.article("PR-11-300-1600-WS"))
                .in(model.space("Kitchen"))
                .at(Samples.DESIGN)
                .sizedFor(required)
                .apply();
        Files.delete(file);

        Model later = reopened(model);
        PlacedProduct placed = later.products().get(0);
        Product radiator = later.productOf(placed).orElseThrow();

        assertThat(radiator.at(LOW).quantity("HeatOutput").value()).isCloseTo(282.1, within(0.05));
        assertThat(radiator.catalogue().metadata()).isEqualTo(catalogue.metadata());
        assertThat(placed.requirements()).isEqualTo(required);
        assertThat(later.variantsOf(placed).orElseThrow().count())
                .isEqualTo(catalogue.select().count());
    }

    @Test
    void aHeatPumpOfVdi3805IsCalculatedAnew() {
        Model model = Samples.house();
        Product pump = Catalogues.read(ROOT.resolve("runtime/src/test/resources/org/plenum/vdi/heat-pumps.vdi"))
                .article("B6");
        model.place(pump).in(model.space("Hall")).apply();

        Model later = reopened(model);
        Performance run = later.productOf(later.products().get(0))
                .orElseThrow()
                .at(SystemState.of("SourceTemperature", "0").with("SupplyTemperature", "35"));

        // Halfway between the file's 5 kW at -7 °C and 8 kW at 7 °C.
        assertThat(run.quantity("HeatOutput").value()).isCloseTo(6500, within(1e-6));
    }

    @Test
    void aStoredVariantTakesAProductsPlaceWithItsValveAndNothingIsStoredTwice() {
        Model model = Samples.house();
        model.place(Samples.radiator(1600))
                .in(model.space("Kitchen"))
                .at(LOW)
                .with("AngleValve")
                .apply();
        Model later = reopened(model);
        PlacedProduct old = later.products().get(0);
        Product longer = later.variantsOf(old)
                .orElseThrow()
                .withArticle("PR-11-300-2000-WS")
                .product();

        PlacedProduct replaced = later.replace(old.globalId(), longer).apply();
        later.place(Samples.radiator(2000)).in(later.space("Study")).apply();

        assertThat(replaced.type().origin()).isEqualTo(old.type().origin());
        assertThat(replaced.performance().quantity("HeatOutput").value()).isCloseTo(282.1 * 2000 / 1600, within(0.1));
        assertThat(replaced.accessories()).anyMatch(piece -> piece.path().equals("AngleValve"));
        assertThat(sets(later)).isEqualTo(1);
        assertThat(Samples.text(later)).containsOnlyOnce("=IFCSPACEHEATERTYPE(");
    }

    @Test
    void aStoredProductBringsItsSeriesIntoAServicesModel() {
        Model model = Samples.house();
        Product stored = model.productOf(place(model, 1600, "Kitchen").apply()).orElseThrow();
        Model services = model.newServicesModel("services");
        assertThat(sets(services)).isZero();

        services.place(stored).in(services.space("Study")).apply();
        Model later = reopened(services);
        later.follow(model, warning -> {});

        assertThat(later.variantsOf(later.products().get(0))
                        .orElseThrow()
                        .withArticle("PR-11-300-2000-WS")
                        .product())
                .isEqualTo(Samples.radiator(2000));
    }

    @Test
    void theSeriesGoesWithItsLastProductAndComesBackWithTheNext() {
        Model model = Samples.house();
        PlacedProduct first = place(model, 1600, "Kitchen").apply();
        PlacedProduct second = place(model, 800, "Study").apply();

        model.remove(first.globalId());
        assertThat(sets(model)).isEqualTo(1);
        model.remove(second.globalId());
        assertThat(Samples.text(model)).isEqualTo(Samples.text(Samples.house()));
        place(model, 800, "Study").apply();
        assertThat(sets(model)).isEqualTo(1);
    }

    @Test
    void aFixedProductHasNoVariantsAndItsSuccessorIsFixedToo() {
        Model model = Samples.house();
        place(model, 800, "Kitchen").fixed().apply();
        place(model, 1000, "Study").fixed().apply();
        model.replace("Panel radiator 1", Samples.radiator(1600)).apply();

        Model later = reopened(model);
        PlacedProduct placed = later.products().get(0);

        assertThat(sets(later)).isEqualTo(2);
        assertThat(later.variantsOf(placed)).isEmpty();
        assertThat(later.productOf(placed)
                        .orElseThrow()
                        .at(LOW)
                        .quantity("HeatOutput")
                        .value())
                .isCloseTo(282.1, within(0.05));
        Model other = Samples.house();
        assertThat(other.variantsOf(other.place(later.productOf(placed).orElseThrow())
                        .in(other.space("Hall"))
                        .apply()))
                .isEmpty();
    }

    @Test
    void aSeriesThatIsTooLargeIsPlacedAsFixedWithOneWarning() throws IOException {
        byte[] noise = new byte[5 << 20];
        new Random(1).nextBytes(noise);
        Product tank = tank(Base64.getEncoder().encodeToString(noise), "<formula>Span * Flow</formula>");
        Model model = Samples.house();
        List<String> warnings = new ArrayList<>();

        model.place(tank).in(model.space("Hall")).warningsTo(warnings::add).apply();
        PlacedProduct placed = model.place(tank)
                .in(model.space("Study"))
                .warningsTo(warnings::add)
                .apply();

        assertThat(warnings)
                .filteredOn(warning -> warning.contains("too large"))
                .singleElement()
                .asString()
                .contains("series A", "fixed");
        assertThat(model.variantsOf(placed)).isEmpty();
        assertThat(model.productOf(placed)
                        .orElseThrow()
                        .at(SystemState.of("Flow", "7"))
                        .quantity("Loss")
                        .value())
                .isEqualTo(7);
    }

    @Test
    void aSeriesOfManyPartsComesBackWhole() throws IOException {
        byte[] noise = new byte[300_000];
        new Random(1).nextBytes(noise);
        String label = Base64.getEncoder().encodeToString(noise);
        Model model = Samples.house();
        PlacedProduct placed = model.place(tank(label, "<formula>Flow</formula>"))
                .in(model.space("Hall"))
                .apply();

        assertThat(Samples.text(model)).contains("'Data.11'");
        assertThat(reopened(model)
                        .variantsOf(placed)
                        .orElseThrow()
                        .with("Span", "2")
                        .product()
                        .value("Label"))
                .contains(new Value.Text(label));
    }

    @Test
    void aStoredFunctionCallsNoHostUnlessItIsAllowed() throws IOException {
        HttpServer maker = HttpServer.create(new InetSocketAddress("127.0.0.1", 0), 0);
        AtomicInteger calls = new AtomicInteger();
        maker.createContext("/", exchange -> {
            calls.incrementAndGet();
            exchange.sendResponseHeaders(200, 2);
            exchange.getResponseBody().write("42".getBytes(StandardCharsets.US_ASCII));
            exchange.close();
        });
        maker.start();
        try {
            Product tank = tank(
                    "none",
                    "<service url=\"http://127.0.0.1:" + maker.getAddress().getPort() + "/\"/>");
            Model model = Samples.house();
            PlacedProduct placed = model.place(tank).in(model.space("Hall")).apply();
            SystemState state = SystemState.of("Flow", "7");

            assertThatThrownBy(() -> model.productOf(placed).orElseThrow().at(state))
                    .isInstanceOf(InputException.class);
            assertThat(calls).hasValue(0);
            model.allow(WebAccess.to(List.of("127.0.0.1")));
            assertThat(model.productOf(placed)
                            .orElseThrow()
                            .at(state)
                            .quantity("Loss")
                            .value())
                    .isEqualTo(42);

            // The calls show what a recalculation evaluates: only a product whose state is new.
            model.place(model.productOf(placed).orElseThrow())
                    .in(model.space("Study"))
                    .at(SystemState.of("Flow", "8"))
                    .apply();
            Model later = reopened(model);
            calls.set(0);
            assertThat(later.recalculate().apply().changedModel()).isFalse();
            assertThat(later.recalculate().of(placed.name()).at(state).apply().count(Recalculated.Outcome.STALE))
                    .isEqualTo(1);
            assertThat(calls).hasValue(0);
            later.allow(WebAccess.to(List.of("127.0.0.1")));
            assertThat(later.recalculate().apply().products())
                    .extracting(Recalculated::outcome)
                    .containsExactly(Recalculated.Outcome.RECALCULATED, Recalculated.Outcome.UNCHANGED);
            assertThat(calls).hasValue(1);
        } finally {
            maker.stop(0);
        }
    }

    @Test
    void aModelFromBeforeHasNone() {
        try (Model model = Model.read(Samples.RESOURCES.resolve("stored-form-1.ifc"))) {
            assertThat(model.products()).isNotEmpty().allSatisfy(placed -> {
                assertThat(model.productOf(placed)).isEmpty();
                assertThat(model.variantsOf(placed)).isEmpty();
            });
        }
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
            IFCTEXT\\('UEsD                          | IFCTEXT('UEsE     | do not match their checksum
            IFCTEXT\\('UEsD                          | IFCTEXT('?        | not Base64
            (IFCTEXT\\('UEsD.{196})[^']*             | $1                | do not match their checksum
            'Data.1'                                 | 'Other'           | lost its property Data.1
            'DataChecksum'                           | 'Other'           | lost its property DataChecksum
            """)
    void damageIsRefusedWithItsEntityAndMendedByPlacingAgain(String pattern, String replacement, String problem) {
        Model model = Samples.model(placedText().replaceFirst(pattern, replacement));
        PlacedProduct placed = model.products().get(0);

        assertRefused(model, problem);
        model.replace(placed.globalId(), Samples.radiator(1600)).apply();
        assertThat(model.productOf(placed)).contains(Samples.radiator(1600));
        Samples.assertSound(model);
    }

    @Test
    void aLaterFormatIsNeitherReadNorReplaced() {
        String text = placedText();
        int version = text.lastIndexOf("'FormatVersion'");
        Model model = Samples.model(
                text.substring(0, version) + text.substring(version).replaceFirst("INTEGER\\(1", "INTEGER(2"));

        assertRefused(model, "in format 2");
        assertThatThrownBy(() -> place(model, 800, "Study").apply()).hasMessageContaining("Use a newer Plenum");
    }

    @Test
    void dataWithAFittingChecksumAreStillUntrusted() throws IOException, NoSuchAlgorithmException {
        String tanks = TANKS.formatted("none", "<formula>Flow</formula>");

        assertRefused(holding(zipped(" ".repeat(33 << 20))), "limit of 32 MB");
        assertRefused(holding(new byte[(4 << 20) + 9]), "limit of 4 MB");
        assertRefused(holding(zipped("<!DOCTYPE catalogue []>" + tanks)), "DOCTYPE");
        assertRefused(holding(zipped(tanks)), "from another catalogue");
    }

    @Test
    void aSelectionThatTheSeriesLacksIsRefused() {
        assertRefused(
                Samples.model(placedText().replace("'Length',$,IFCLABEL('1600')", "'Length',$,IFCLABEL('1650')")),
                "1650");
    }

    private static void assertRefused(Model model, String problem) {
        assertThatThrownBy(() -> model.productOf(model.products().get(0)))
                .isInstanceOf(InputException.class)
                .hasMessageMatching("m.ifc\\D+\\d+: #\\d+ \\(IfcPropertySet\\) holds .*")
                .hasMessageContaining(problem);
    }

    private static Model holding(byte[] data) throws NoSuchAlgorithmException {
        String checksum =
                HexFormat.of().formatHex(MessageDigest.getInstance("SHA-256").digest(data));
        return Samples.model(DATA.matcher(placedText())
                .replaceFirst("$1" + Base64.getEncoder().encodeToString(data))
                .replaceFirst("('DataChecksum',\\$,IFCLABEL\\(')\\w+", "$1" + checksum));
    }

    private static byte[] zipped(String xml) throws IOException {
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        try (ZipOutputStream zip = new ZipOutputStream(out)) {
            zip.putNextEntry(new ZipEntry("series.xml"));
            zip.write(xml.getBytes(StandardCharsets.UTF_8));
        }
        return out.toByteArray();
    }

    private Product tank(String label, String function) throws IOException {
        Path file = Files.writeString(folder.resolve("tanks.xml"), TANKS.formatted(label, function));
        return Catalogues.read(file).select().with("Span", "1").product();
    }

    private static String placedText() {
        Model model = Samples.house();
        place(model, 1600, "Kitchen").apply();
        return Samples.text(model);
    }

    private static PlaceProduct place(Model model, int length, String room) {
        return model.place(Samples.radiator(length)).in(model.space(room));
    }

    private static Model reopened(Model model) {
        return Samples.model(Samples.text(model));
    }

    private static long sets(Model model) {
        return Samples.text(model)
                .lines()
                .filter(line -> line.contains("'Plenum_Series_"))
                .count();
    }
}
