package org.plenum.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.plenum.Catalogues;
import org.plenum.catalogue.Article;
import org.plenum.catalogue.Product;
import org.plenum.function.WebAccess;
import org.plenum.geometry.Bounds;
import org.plenum.geometry.Detail;
import org.plenum.geometry.Geometry;
import org.plenum.geometry.Vector;
import org.plenum.ifc.Model;
import org.plenum.ifc.schema.Depiction;
import org.plenum.problem.Finding;

/** Reads the VDI 3805 files of two manufacturers. Expected values are counted in them, or read from their lines. */
class VdiInterop {
    private static final Path BROETJE = Judge.DATA.resolve("vdi/PART03_Broetje_200406_20160324_Katalog.VDI");
    private static final Path MITSUBISHI = Judge.DATA.resolve("vdi/PART22_Mitsubishi_excerpt.vdi");
    private static final Path MODEL = Judge.DATA.resolve("models/revit-ahu.ifc");
    private static final List<Finding> WARNINGS = new ArrayList<>();

    /**
     * How far a shape sticks out of its envelope, in millimetres, where the file itself puts a port, the origin of a part
     * or that part's own envelope outside or on it. The door of LC 98 and 131 fits the envelope of L 120.
     */
    private static final Map<String, Long> STICKING_OUT = Map.of(
            "LogoCondens LC 54", 322L,
            "LogoCondens LC 76", 195L,
            "LogoCondens LC 98", 48L,
            "LogoCondens LC 131", 48L,
            "LogoCondens LC 164", 68L,
            "LogoCondens LC 196", 68L,
            "LogoBloc L 90 C", 145L);

    private static List<Product> boilers;

    @TempDir
    private Path folder;

    @BeforeAll
    static void read() {
        boilers =
                Catalogues.read(BROETJE, WebAccess.NONE, WARNINGS::add).select().products(1000);
    }

    @Test
    void theBoilersAreAllThere() throws IOException {
        List<Article> articles =
                boilers.stream().flatMap(boiler -> boiler.articles().stream()).toList();
        assertThat(boilers).hasSize(152);
        assertThat(boilers.stream()
                        .map(boiler -> boiler.series().id() + boiler.selection().get("Model"))
                        .distinct())
                .hasSize(69);
        assertThat(articles)
                .hasSize(227)
                .filteredOn(article -> article.gtin().isPresent())
                .hasSize(168);

        Path xml = folder.resolve("broetje.xml");
        Run.of("import", BROETJE, "-o", xml).done();
        List<String> lines = Files.readAllLines(xml);
        assertThat(lines).filteredOn(line -> line.startsWith("  <accessory ")).hasSize(365);
        assertThat(lines)
                .filteredOn(line -> line.contains("<accessory ") && line.contains(" of="))
                .hasSize(11_493);
        assertThat(lines)
                .filteredOn(line -> line.matches("  <define id=\"Shape\\d+-fine\">"))
                .hasSize(97);
        assertThat(lines).filteredOn(line -> line.contains("<port ")).hasSize(350);
        assertThat(Catalogues.read(xml).select().products(1000)).zipSatisfy(boilers, (imported, direct) -> {
            assertThat(imported.selection()).isEqualTo(direct.selection());
            assertThat(imported.staticValues()).isEqualTo(direct.staticValues());
            assertThat(imported.articles()).isEqualTo(direct.articles());
            assertThat(imported.documents()).isEqualTo(direct.documents());
            assertThat(imported.geometry()).isEqualTo(direct.geometry());
        });
    }

    /** The logo, 9 mm thick, stands on a front that is flush with the envelope in two ranges. */
    @ParameterizedTest
    @EnumSource(Detail.class)
    void everyShapeIsMadeAndLiesInItsEnvelope(Detail detail) {
        for (Product boiler : boilers) {
            Geometry geometry = boiler.geometry(detail).orElseThrow();
            Bounds envelope = geometry.clearances().get(0).solid().bounds();
            Bounds both = envelope.including(geometry.bounds());
            double beyond = Stream.of(
                            envelope.min().minus(both.min()), both.max().minus(envelope.max()))
                    .flatMapToDouble(side -> DoubleStream.of(side.x(), side.y(), side.z()))
                    .max()
                    .orElseThrow();
            String model = boiler.selection().get("Model");
            assertThat(Math.round(beyond * 1000))
                    .as(model)
                    .isLessThanOrEqualTo(
                            STICKING_OUT.getOrDefault(model, model.matches("Eco(Condens|Solar).*") ? 9L : 0L));
        }
        assertThat(WARNINGS).singleElement().asString().contains("the GTIN 4017042611750 has a wrong digit");
    }

    /** Variants share their geometry, so only the first with each is placed in medium detail, and the rest in coarse. */
    @Test
    void allBoilersGoIntoAModelThatIsValidAndMeshes() throws IOException {
        Set<Geometry> seen = new HashSet<>();
        assertPlaced(
                MODEL, boilers, boiler -> seen.add(boiler.geometry().orElseThrow()) ? Detail.MEDIUM : Detail.COARSE);
    }

    @Test
    void aCurvedCoverTurnsTheRightWayInAModelWithoutAUnitOfAngle() throws IOException {
        assertPlaced(
                Judge.DATA.resolve("models/revit-rotated-site.ifc"), boilers.subList(0, 1), boiler -> Detail.MEDIUM);
    }

    private void assertPlaced(Path before, List<Product> products, Function<Product, Detail> detail)
            throws IOException {
        Path out = folder.resolve("boilers.ifc");
        List<Geometry> geometries = new ArrayList<>();
        try (Model model = Model.read(before)) {
            for (Product boiler : products) {
                Detail level = detail.apply(boiler);
                model.place(boiler)
                        .in(model.storeys().get(0))
                        .position(2 * (geometries.size() % 16), 4 * (geometries.size() >> 4), 0)
                        .depicted(new Depiction(level, Depiction.Mode.SWEPT))
                        .apply();
                geometries.add(boiler.geometry(level).orElseThrow());
            }
            model.write(out);
        }
        assertThat(Judge.approved(before, out)).zipSatisfy(geometries, (seen, geometry) -> {
            Vector size = geometry.bounds().size();
            assertThat(seen.required("class").asText()).isEqualTo("IfcBoiler");
            assertThat(seen.required("ports")).hasSameSizeAs(geometry.ports());
            assertThat(IntStream.range(0, 3)
                            .mapToDouble(
                                    axis -> seen.required("size").required(axis).asDouble())
                            .toArray())
                    .containsExactly(new double[] {size.x(), size.y(), size.z()}, within(0.002));
        });
    }

    @Test
    void anArticleIsPlacedAsABoilerWithItsGtinAndPorts() throws IOException {
        Path model = Judge.DATA.resolve("models/revit-boiler-radiator.ifc");
        Path out = folder.resolve("boiler.ifc");
        JsonNode placed = Run.of(
                        "place",
                        model,
                        "--catalogue",
                        BROETJE,
                        "--article",
                        "689137",
                        "--space",
                        "00.02",
                        "-o",
                        out,
                        "--json")
                .done()
                .json()
                .at("/products/0");
        assertThat(placed.at("/static/NominalOutput/value").asDouble()).isEqualTo(14_600);
        assertThat(placed.at("/static/Mass/value").asDouble()).isEqualTo(57);
        assertThat(out)
                .content(StandardCharsets.ISO_8859_1)
                .contains("'GlobalTradeItemNumber',$,IFCIDENTIFIER('4017042689137')");
        JsonNode seen = Judge.approved(model, out).required(0);
        assertThat(seen.required("type").asText()).isEqualTo("IfcBoilerType");
        assertThat(seen.required("class").asText()).isEqualTo("IfcBoiler");
        assertThat(seen.required("ports")).hasSize(8);
        assertThat(seen.required("insideRoom").asBoolean()).isTrue();
    }

    /** The third case lies half way between two points on each of two axes. */
    @ParameterizedTest
    @CsvSource({"7, 35, 100, 8300, 1770, 4.7", "7, 35, 35, 2400, 690, 3.5", "4.5, 40, 100, 7350, 2047.5, 3.65"})
    void theHeatPumpGivesItsPointsAndInterpolates(
            String source, String supply, int load, double heat, double power, double cop) {
        JsonNode run = Run.of(
                        "eval",
                        MITSUBISHI,
                        "--json",
                        "--state",
                        "SourceTemperature=" + source,
                        "--state",
                        "SupplyTemperature=" + supply,
                        load == 100 ? List.of() : List.of("--state", "Load=" + load))
                .done()
                .json()
                .required("dynamic");
        assertThat(run.at("/HeatOutput/value").asDouble()).isCloseTo(heat, within(1e-6));
        assertThat(run.at("/ElectricalPower/value").asDouble()).isCloseTo(power, within(1e-6));
        assertThat(run.at("/COP/value").asDouble()).isCloseTo(cop, within(1e-9));
    }
}
