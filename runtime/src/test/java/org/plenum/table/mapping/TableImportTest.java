package org.plenum.table.mapping;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.plenum.Catalogues;
import org.plenum.catalogue.Catalogue;
import org.plenum.catalogue.Product;
import org.plenum.catalogue.Selection;
import org.plenum.dictionary.Value;
import org.plenum.function.SystemState;
import org.plenum.problem.InputException;
import org.plenum.units.Quantity;

class TableImportTest {
    private static final String RADIATORS = """
            Price list 2027

            Type;Height [mm];Length [m];Depth [mm];Output [kW];Finish;Article no.;EAN
            11;300;0,8;61;0,441;white & <plain>;R-{1};9520000000011
            11;300;1,6;61;0,882;-;R-2;
            11;600;1,6;61;1,505;matt;R-3;
            22;600;1,6;100;2,710;matt;R-4;
            All prices without tax
            """;
    private static final String PUMP_CURVE = """
            <select column="Pump" property="Size"/>
            <curve property="PressureRise" column="Value" unit="kPa">
              <only column="What" values="pressure"/>
              <axis column="Flow">VolumeFlow</axis>
            </curve>""";

    @TempDir
    Path folder;

    private Path file(String name, String text) throws IOException {
        return Files.writeString(folder.resolve(name), text);
    }

    private Path out() {
        return folder.resolve("out.xml");
    }

    private ImportReport run(String table, String productClass, String options, String instructions, String rest)
            throws IOException {
        Path mapping = file("m.xml", """
                <catalogue xmlns="urn:plenum:iso16757" format="1" id="t" version="1" date="2027-01-01">
                <manufacturer name="Example"/> <!-- <series><fromTable> -->
                <series id="S" class="%s"><fromTable %s>
                %s
                </fromTable>
                %s</series></catalogue>""".formatted(productClass, options, instructions, rest));
        return TableImport.run(file("t.csv", table), mapping, out());
    }

    private static List<String> leftOut(ImportReport report) {
        return report.leftOut().stream()
                .map(row -> row.where().line() + " " + row.cause() + " " + row.reason())
                .toList();
    }

    @Test
    void aFirstMappingWorksAsItIs() throws IOException {
        Path table = file("t.csv", RADIATORS);
        ImportReport report = TableImport.draft(table, Optional.empty(), out());

        assertThat(leftOut(report))
                .singleElement()
                .asString()
                .startsWith("8 FAULTY Type: 'All prices without tax' is not a number");
        assertThat(report.unusedColumns()).isEmpty();
        assertThat(Catalogues.validate(out())).isEmpty();
        Catalogue catalogue = Catalogues.read(out());
        assertThat(catalogue.select().options()).containsOnlyKeys("Type", "Height", "Length");
        Product first = catalogue.article("9520000000011");
        assertThat(first.articles().get(0).number()).isEqualTo("R-{1}");
        assertThat(first.value("Finish")).contains(new Value.Text("white & <plain>"));
        assertThat(catalogue.article("R-3").value("Output").flatMap(Value::asQuantity))
                .contains(Quantity.of(1.505, "kW"));
        assertThat(Files.readString(out())).contains("<box dx=\"Length * 1000\" dy=\"Depth\" dz=\"Height\"/>");

        String written = Files.readString(out());
        TableImport.run(table, report.mapping(), out());
        assertThat(out()).hasContent(written);
    }

    @Test
    void aCodePageIsNamedOrWarnedOf() throws IOException {
        String instructions =
                "<select column='Size' property='Size'/><static column='Air (in)' property='TemperatureRange.minimum' unit='°C'/>";
        ImportReport unicode = run("Size,Air (in)\nx,5\n", "Pump", "encoding='windows-1250'", instructions, "");
        Path table =
                Files.writeString(folder.resolve("t.csv"), "Size,Air (in)\nmały,5\n", Charset.forName("windows-1250"));

        assertThat(TableImport.run(table, unicode.mapping(), out()).warnings()).isEmpty();
        assertThat(out()).content(StandardCharsets.UTF_8).contains("mały", "minimum=\"5\"");
        assertThat(TableImport.draft(table, Optional.empty(), out()).warnings())
                .singleElement()
                .asString()
                .contains("t.csv:2: is not UTF-8");
    }

    @Test
    void noInputIsOverwritten() throws IOException {
        Path table = file("t.csv", RADIATORS);
        Path edited = file("out.mapping.xml", "mine");
        assertThatThrownBy(() -> TableImport.draft(table, Optional.empty(), out()))
                .hasMessageContaining("is there already");
        assertThatThrownBy(() -> TableImport.run(table, edited, table)).hasMessageContaining("would be lost");
        assertThat(edited).hasContent("mine");
        assertThat(table).hasContent(RADIATORS);
    }

    @Test
    void columnsMakeACurveWithItsGaps() throws IOException {
        run("""
                Model,Max,A-7/W35,A2/W35,A-7/W55,A2/W55
                "S | 1; x",65,6,8,5,7.4
                L,60,10,13,n/a,12
                """, "HeatPump", "blank='n/a'", """
                <select column="Model" property="Size"/>
                <static column="Max" property="SupplyTemperatureRange.maximum"/>
                <curve property="HeatOutput" unit="kW">
                  <axis>SourceTemperature</axis><axis unit="degF">SupplyTemperature</axis>
                  <point column="A-7/W35" at="-7 | 95"/><point column="A2/W35" at="2 | 95"/>
                  <point column="A-7/W55" at="-7 | 131"/><point column="A2/W55" at="2 | 55 °C"/>
                </curve>""", "<values Load='100'/>");
        Selection all = Catalogues.read(out()).select();
        SystemState between = SystemState.of("SourceTemperature", "-2.5").with("SupplyTemperature", "45");

        Product small = all.with("Size", "S | 1; x").product();
        assertThat(small.at(between).quantity("HeatOutput").valueIn("W"))
                .isCloseTo((6 + 8 + 5 + 7.4) / 4 * 1000, within(1e-6));
        assertThat(small.value("SupplyTemperatureRange")
                        .orElseThrow()
                        .leaves("T")
                        .get("T.maximum"))
                .hasToString("65 °C");
        assertThatThrownBy(() -> all.with("Size", "L").product().at(between)).hasMessageContaining("has a gap");
    }

    @Test
    void rowsMakeACurveAndEachIsAccountedFor() throws IOException {
        ImportReport report = run("""
                Pump;What;Flow [l/s];Value
                A;pressure;0;40
                B;pressure;0;60
                A;pressure;1;20
                A;noise;1;35
                A;pressure;1;20
                A;pressure;1;21
                B;pressure;;50
                B;pressure;2;1,200
                B;pressure;2;ten
                """, "Pump", "", PUMP_CURVE, "<values Speed='100'/>");

        assertThat(report.products()).isEqualTo(2);
        assertThat(leftOut(report))
                .zipSatisfy(
                        List.of(
                                "5 NOT_WANTED",
                                "6 REPEATED",
                                "7 CONFLICT it is selected like row 2, but differs in a point of PressureRise",
                                "8 FAULTY Flow [l/s]: the cell is empty",
                                "9 FAULTY Value: '1,200' is ambiguous",
                                "10 FAULTY Value: 'ten' is not a number"),
                        (found, start) -> assertThat(found).startsWith(start));
        Product pump = Catalogues.read(out()).select().with("Size", "A").product();
        assertThat(pump.at(SystemState.of("VolumeFlow", "0.9 m3/h"))
                        .quantity("PressureRise")
                        .valueIn("Pa"))
                .isCloseTo(35_000, within(1e-6));
    }

    @Test
    void variantsAreNumberedAndFaultyNumbersCostTheirRow() throws IOException {
        ImportReport report = run("""
                Size,Mass,No,GTIN
                A,1,a1,9520000000011
                A,2,a2,
                B,-1,b,
                C,1,c,9520000000012
                D,1,d,9520000000011
                E,1,e,9.52E+12
                """, "Pump", "variants='Design'", """
                <select column="Size" property="Size"/><static column="Mass" property="Mass"/>
                <article column="No" gtin="GTIN"/>""", "");

        assertThat(leftOut(report))
                .zipSatisfy(
                        List.of("outside the range", "wrong digit", "another article, in row 2", "has rounded it"),
                        (found, part) -> assertThat(found).contains(part));
        Selection all = Catalogues.read(out()).select();
        assertThat(all.product().articles().get(0).number()).isEqualTo("a1");
        assertThat(all.with("Design", "2").product().articles().get(0).number()).isEqualTo("a2");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            Pomp | | | m.xml:3: there is no class 'Pomp'
            Pump | <static column='Mas' property='Mass'/> | | there is no column 'Mas'. The columns are Size, Mass [kg]
            Pump | <static column='Mass' property='Weight'/> | | m.xml:5: class Pump has no property 'Weight'
            Pump | <static column='Mass' property='Mass' unit='g'/> | | m.xml:5: the unit here is g, but the table gives Mass in kg
            Pump | <static column='Mass' property='FittingLength'/> | | m.xml:5: Mass is in kg, which cannot be converted to mm
            Pump | <select column='Mass' property='Mass'/> | | m.xml:5: Mass is a static property
            Pump | <static colum='Mass'/> | | m.xml:5: <static> has no attribute 'colum'
            Pump | <static column='Mass'> | | the XML is broken
            Pump | <only column='Size' values='Z'/> | | gives this series a product
            Pump | | <geometry><box dx='Wide' dy='1' dz='1'/></geometry> | m.xml:7: class Pump has no property 'Wide'
            Pump | <curve property='Head'><axis>VolumeFlow</axis><point column='Size'/></curve> | | m.xml:5: this needs 1 coordinates
            """)
    void aFaultyMappingIsRefusedAtItsLine(String productClass, String instruction, String rest, String message) {
        assertThatThrownBy(() -> run(
                        "Size,Mass [kg]\nA,1\nB,2\nC,3\n",
                        productClass,
                        "",
                        "<select column='Size' property='Size'/>\n" + Objects.toString(instruction, ""),
                        Objects.toString(rest, "")))
                .isInstanceOf(InputException.class)
                .hasMessageContaining(message);
        assertThat(out()).doesNotExist();
    }
}
