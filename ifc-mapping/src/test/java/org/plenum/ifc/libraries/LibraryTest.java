package org.plenum.ifc.libraries;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.tuple;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.plenum.Catalogues;
import org.plenum.catalogue.Catalogue;
import org.plenum.catalogue.Product;
import org.plenum.catalogue.Selection;
import org.plenum.dictionary.Value;
import org.plenum.function.SystemState;
import org.plenum.function.WebAccess;
import org.plenum.geometry.Colour;
import org.plenum.geometry.Geometry;
import org.plenum.geometry.Port;
import org.plenum.geometry.Solid;
import org.plenum.geometry.Vector;
import org.plenum.ifc.Model;
import org.plenum.ifc.placement.ProjectLibrary;
import org.plenum.ifc.schema.IfcVersion;
import org.plenum.problem.Finding;
import org.plenum.units.Quantity;

class LibraryTest {
    private static final Path ROOT = Path.of(System.getProperty("plenum.root"));
    private static final Path SHAPES =
            ROOT.resolve("ifc-mapping/src/test/resources/org/plenum/ifc/libraries/shapes.ifc");
    private static final Catalogue LIBRARY = Catalogues.read(SHAPES);
    private static final double PI = Math.PI;

    @TempDir
    Path folder;

    private static Product named(Catalogue catalogue, String name) {
        return catalogue.select().with("Name", name).product();
    }

    private static double cubicCentimetres(Product product) {
        return product.geometry().orElseThrow().shapes().stream()
                        .mapToDouble(shape -> shape.solid().mesh().volume())
                        .sum()
                * 1e6;
    }

    private static void assertNear(Vector found, Vector expected) {
        assertThat(found.minus(expected).length())
                .as("%s is %s", found, expected)
                .isLessThan(1e-6);
    }

    private Path changed(String from, String to) throws IOException {
        String text = Files.readString(SHAPES);
        assertThat(text).contains(from);
        return Files.writeString(folder.resolve("changed.ifc"), text.replace(from, to));
    }

    static Stream<Arguments> shapes() {
        return Stream.of(
                Arguments.of("slanted down", 200 * 8, "-10 -5 -8 10 11 0"),
                Arguments.of("tube", PI * (100 - 64) * 10, "5 -10 -10 15 10 10"),
                Arguments.of("rounded", (100 + PI * 25) * 10, "-10 -5 0 10 5 10"),
                Arguments.of("duct", (200 - 18 * 8) * 10, "-10 -5 0 10 5 10"),
                Arguments.of("ellipse", PI * 50 * 10, "-10 -5 0 10 5 10"),
                Arguments.of("I", (20 + 36 + (4 - PI) * 9) * 10, "-5 -10 0 5 10 10"),
                Arguments.of("U", (20 + 36) * 10, "-5 -10 0 5 10 10"),
                Arguments.of("T", (10 + 38) * 10, "-5 -10 0 5 10 10"),
                Arguments.of("L", (40 + 16) * 10, "-5 -10 0 5 10 10"),
                Arguments.of("derived", 4 * 56 * 10, "-5 -20 0 15 20 10"),
                Arguments.of("arc", PI * 50 * 10, "-10 0 0 10 10 10"),
                Arguments.of("bend", 8 * PI * 5, "-2 -1 0 10 1 12"),
                Arguments.of("bend back", 8 * PI * 5, "-10 -1 -12 2 1 0"),
                Arguments.of("pipe", PI * 3 * 50, "0 -2 -2 22 2 30"),
                Arguments.of("rod", PI * 4 * 20, "0 -2 -2 20 2 2"),
                Arguments.of("sphere", PI * 4000 / 3, "-10 -10 -10 10 10 10"),
                Arguments.of("cone", PI * 1000, "-10 -10 0 10 10 30"),
                Arguments.of("pyramid", 2000, "0 0 0 10 20 30"),
                Arguments.of("drilled", 1000 - PI * 40, "0 0 0 10 10 10"),
                Arguments.of("clipped", 300, "-5 -5 0 5 5 3"),
                Arguments.of("notched", 1000 - 25 * 3, "-5 -5 0 5 5 10"),
                Arguments.of("inside out", 100, "0 0 0 10 10 6"),
                Arguments.of("mirrored", 3 * 560, "25 -10 0 35 10 30"));
    }

    @ParameterizedTest
    @MethodSource("shapes")
    void aShapeHasItsVolumeAndItsPlace(String name, double volume, String corners) {
        Product product = named(LIBRARY, name);
        double[] box = Stream.of(corners.split(" "))
                .mapToDouble(cm -> Double.parseDouble(cm) / 100)
                .toArray();

        assertThat(cubicCentimetres(product)).isCloseTo(volume, withinPercentage(0.8));
        assertNear(product.geometry().orElseThrow().bounds().min(), new Vector(box[0], box[1], box[2]));
        assertNear(product.geometry().orElseThrow().bounds().max(), new Vector(box[3], box[4], box[5]));
    }

    @Test
    void aTypeIsSelectedByItsPropertiesInAnyUnit() {
        Selection all = LIBRARY.select();

        assertThat(Catalogues.validate(SHAPES)).isEmpty();
        assertThat(all.with("HeatOutput", "24 kW").product().name("en")).isEqualTo("Boiler 24");
        assertThat(all.with("Width", "0.4 m")
                        .with("Condensing", "false")
                        .product()
                        .name("en"))
                .isEqualTo("Boiler 15");
        assertThat(all.ofClass("IfcBoiler").options().get("Name")).containsExactly("Boiler 15", "Boiler 24");
        assertThat(all.smallestMeeting("HeatOutput >= 16000", SystemState.EMPTY))
                .isEqualTo(LIBRARY.article("B-24"));
        assertThat(LIBRARY.article("B-24").value("Data_Name")).contains(new Value.Text("own"));
    }

    @Test
    void aTypeHasItsColourAndPortsThatPointOut() {
        Geometry boiler = LIBRARY.article("B-15").geometry().orElseThrow();

        assertThat(boiler.shapes().get(0).colour()).contains(new Colour(1, 0.5, 0));
        assertThat(boiler.ports())
                .extracting(Port::name, Port::flow)
                .containsExactly(tuple("Supply", Port.Flow.OUT), tuple("Return", Port.Flow.IN));
        assertNear(boiler.ports().get(1).frame().origin(), new Vector(-0.1, 0, 0.7));
        boiler.ports().forEach(port -> assertNear(port.frame().zAxis(), Vector.Z));
    }

    @ParameterizedTest
    @CsvSource({"house.ifc, true", "house-ifc2x3.ifc, false"})
    void placedTypesKeepTheirClassSetsAndOpenSurfaces(String house, boolean isSameSchema) throws IOException {
        Path out = folder.resolve("out.ifc");
        try (Model model = Model.read(ROOT.resolve("test-models/buildings").resolve(house))) {
            Stream.of("Boiler 15", "sheet")
                    .forEach(name -> model.place(named(LIBRARY, name))
                            .in(model.storeys().get(0))
                            .position(1, 1, 0)
                            .apply());
            model.write(out);
        }

        assertThat(Files.readString(out))
                .containsPattern("IFCBOILERTYPE\\(.*'Boiler 15'.*\\.WATER\\.\\)")
                .contains("'Heat output'");
        assertThat(Files.readString(out).contains("Pset_BoilerTypeCommon")).isEqualTo(isSameSchema);
        Catalogue again = Catalogues.read(out);
        assertThat(again.article("B-15").value("HeatOutput").flatMap(Value::asQuantity))
                .contains(Quantity.of(15_000, "W"));
        assertThat(again.article("B-15").geometry().orElseThrow().ports()).hasSize(2);
        Solid sheet =
                named(again, "sheet").geometry().orElseThrow().shapes().get(0).solid();
        assertThat(sheet.isOpen()).isTrue();
        assertThat(sheet.mesh().triangles().stream()
                        .mapToDouble(each -> sheet.mesh().normal(each).z() / 2)
                        .sum())
                .isCloseTo(96e-4, within(1e-12));
    }

    @ParameterizedTest
    @EnumSource(IfcVersion.class)
    void whatIsExportedComesBack(IfcVersion version) {
        Selection some = Catalogues.read(ROOT.resolve("test-models/catalogues/radiators.xml"))
                .select()
                .with("Type", "22")
                .with("Height", "600");
        List<Product> products = some.products(3);
        Path file = folder.resolve("library.ifc");
        ProjectLibrary.of(products).in(version).write(file);

        assertThat(Catalogues.validate(file)).isEmpty();
        for (Product original : products) {
            Selection selection = Catalogues.read(file).select();
            for (Map.Entry<String, String> choice : original.selection().entrySet()) {
                selection = selection.with(choice.getKey(), choice.getValue());
            }
            Product read = selection.product();
            assertThat(read.articles()).isEqualTo(original.articles());
            assertThat(read.value("Mass").orElseThrow())
                    .hasToString(original.value("Mass").orElseThrow().toString());
            assertThat(cubicCentimetres(read)).isCloseTo(cubicCentimetres(original), withinPercentage(1e-4));
            Geometry before = original.geometry().orElseThrow();
            Geometry after = read.geometry().orElseThrow();
            assertThat(List.of(after.mounting(), after.ports(), after.symbol().size()))
                    .usingRecursiveComparison()
                    .withEqualsForType((a, b) -> Math.abs(a - b) < 1e-7, Double.class)
                    .isEqualTo(List.of(
                            before.mounting(), before.ports(), before.symbol().size()));
        }
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            IFCTSHAPEPROFILEDEF | IFCZSHAPEPROFILEDEF | (IfcZShapeProfileDef) is a kind of profile that Plenum cannot read
            ,2.,$,$,$); | ,0.,$,$,$); | has a Radius of 0
            (2,4,3)) | (2,4,9)) | uses point 9 of 4
            IFCPOWERMEASURE | IFCLUMINOUSFLUXMEASURE | whose unit Plenum does not know
            IFCPROPERTYBOUNDEDVALUE | IFCPROPERTYREFERENCEVALUE | is a kind of property that Plenum cannot read
            """)
    void whatCannotBeReadCostsOnlyItself(String from, String to, String warning) throws IOException {
        Path file = changed(from, to);

        assertThat(Catalogues.validate(file))
                .allMatch(finding -> finding.severity() == Finding.Severity.WARNING
                        && finding.where().line() > 7)
                .anySatisfy(finding ->
                        assertThat(finding.message()).contains(warning).startsWith("#"));
        Catalogue rest = Catalogues.read(file, WebAccess.NONE, heard -> {});
        assertThat(rest.select().count()).isEqualTo(LIBRARY.select().count());
        assertThat(cubicCentimetres(rest.article("B-15"))).isCloseTo(40 * 30 * 70, within(1e-6));
    }

    @Test
    void aWarningHasItsLineInALongFileWithWindowsLineEnds() throws IOException {
        String padded =
                Files.readString(changed("IFCTSHAPE", "IFCZSHAPE")).replace("DATA;", "DATA;" + "\n".repeat(30_000));
        Path file = Files.writeString(folder.resolve("long.ifc"), padded.replace("\n", "\r\n"));
        long line = padded.substring(0, padded.indexOf("IFCZSHAPE")).lines().count();

        assertThat(Catalogues.validate(file))
                .singleElement()
                .satisfies(finding -> assertThat(finding.where().line()).isEqualTo(line));
    }

    @Test
    void aFaceThatPointsTheWrongWayIsTurned() throws IOException {
        Product mended = named(Catalogues.read(changed("(2,4,3))", "(2,3,4))")), "inside out");

        assertThat(cubicCentimetres(mended)).isCloseTo(100, within(1e-9));
    }

    @Test
    void aFileWithoutProductsIsRefused() throws IOException {
        Path file = Files.writeString(
                folder.resolve("empty.txt"), Files.readString(SHAPES).replaceAll(".*TYPE\\(.*\n", ""));

        assertThatThrownBy(() -> Catalogues.read(file)).hasMessageContaining("has no types and no elements");
    }
}
