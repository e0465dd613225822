package org.plenum.table;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.dhatim.fastexcel.Worksheet;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.plenum.problem.InputException;
import org.plenum.problem.Location;
import org.plenum.units.Unit;

class SheetTest {
    private static final Unit WATT = Unit.of("W");

    @TempDir
    Path folder;

    private Path file(String text, Charset charset) throws IOException {
        return Files.writeString(
                folder.resolve("t.csv"), text.replace("¶", "\r\n").replace('→', '\t'), charset);
    }

    private Sheet csv(String text) throws IOException {
        return Sheet.read(file(text, StandardCharsets.UTF_8));
    }

    private static Cell first(Sheet sheet, String column) {
        return sheet.rows().get(0).cell(sheet.column(column));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            Room,Load [kW]¶Küche,1.2                              | 2
            \uFEFFRoom;Load (kW)¶Küche;1,2¶                       | 2
            Room→Load¶Küche→1,2 kW                                | 2
            sep=;¶Room;Load¶Küche;1200                            | 3
            Loads, 2026¶¶;¶ room ; LOAD  [W] ¶ "Küche" ;1 200     | 5
            Room;Load¶;[kW]¶Küche;1,2                             | 3
            Room;Load¶Küche;1.200¶Bad;850,5                       | 2
            Room;Load;Area¶Küche;1.200;12,5                       | 2
            Room;Load [kW]¶Küche;1,200¶Bad;0,850                  | 2
            Room,Load,Area¶Küche,"1,200",12.5                     | 2
            Room,Load [kW]¶Küche,1.200                            | 2
            Room,Load,Area¶Küche,"1,200 kW",12.5¶Bad,"0,85 kW",3  | 2
            Room,"Load¶[W]"¶Küche,"1,200.0"                       | 3
            ROOM,LOAD [KW],Load (min)¶Ku\u0308che\0,1.2,3 | 2
            ,Room,Load¶0,Küche,1.2E3                              | 2
            """)
    void readsATableHoweverItWasSaved(String text, int line) throws IOException {
        Sheet sheet = csv(text);
        assertThat(first(sheet, "Room").text()).isEqualTo("Küche");
        assertThat(first(sheet, "Load").quantity(WATT).value()).isEqualTo(1200);
        assertThat(first(sheet, "Load").where().line()).isEqualTo(line);
    }

    @ParameterizedTest
    @ValueSource(strings = {"UTF-16", "UTF-16LE", "windows-1252"})
    void readsOtherEncodings(String charset) throws IOException {
        Sheet sheet = Sheet.read(file("Room;Air [°C]¶Küche;20,5", Charset.forName(charset)));
        assertThat(first(sheet, "Room").typed()).isEqualTo("Küche");
        assertThat(first(sheet, "Air").typed()).isEqualTo("20.5 °C");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            Room;Load¶A;1,200               | t.csv:2:2: Load: '1,200' is ambiguous
            Room;Load¶1.01;1.200            | t.csv:2:2: Load: '1.200' is ambiguous
            Room;Load¶A;1,200¶B;1,5¶C;1.5   | is ambiguous
            Room,Load¶A,1,2¶B,3             | t.csv:2: this row has 3 cells
            Room,Load¶A,2 kg                | cannot be converted to W
            Room,Load¶A,08.07.2024          | is not a number
            Room,Load¶A,1¶"B,2¶C,3          | t.csv:3: a value in quotes
            Room,Load,load [W],Load¶A,1,2,3 | columns 2 and 4 are both headed
            Room,Laod¶A,1                   | The columns are Room, Laod
            ¶                               | is empty
            ISO-10303-21;¶HEADER;           | is an IFC file
            <html><table>                   | a web page
            """)
    void refusesWithThePlaceAndTheCause(String text, String message) {
        assertThatThrownBy(() -> first(csv(text), "Load").quantity(WATT))
                .isInstanceOf(InputException.class)
                .hasMessageContaining(message);
    }

    @Test
    void takesWhatTheCallerKnows() throws IOException {
        Path file = file("Project;House¶Room;Load¶A;1,200", StandardCharsets.UTF_8);
        Sheet sheet = Sheet.read(file, new Sheet.Hints(Optional.empty(), Optional.of(','), List.of("load")));
        assertThat(first(sheet, "Load").typed()).isEqualTo("1.2");
        assertThat(sheet.above()).extracting(Location::line).containsExactly(1);
    }

    @Test
    void readsAWorkbookAsItIsShown() throws IOException {
        Path file = folder.resolve("t.xlsx");
        try (OutputStream out = Files.newOutputStream(file);
                var book = new org.dhatim.fastexcel.Workbook(out, "Test", "1.0")) {
            book.newWorksheet("Notes").value(0, 0, "Read me");
            Worksheet data = book.newWorksheet("Data");
            data.value(0, 0, "Loads");
            List<String> headings = List.of("Load [kW]", "Code", "Share", "Day", "Sum");
            IntStream.range(0, headings.size()).forEach(i -> data.value(2, i, headings.get(i)));
            data.value(3, 0, 1.2340000000000002);
            data.value(3, 1, 42);
            data.style(3, 1).format("00000").set();
            data.value(3, 2, 0.85);
            data.style(3, 2).format("0%").set();
            data.value(3, 3, LocalDate.of(2024, 7, 8));
            data.style(3, 3).format("dd.mm.yyyy").set();
            data.formula(3, 4, "A4*2");
        }
        Sheet sheet = Sheet.read(file, new Sheet.Hints(Optional.empty(), Optional.empty(), List.of("Load")));
        assertThat(sheet.otherSheets()).containsExactly("Notes");
        assertThat(first(sheet, "Load").quantity(WATT).value()).isEqualTo(1234);
        assertThat(Stream.of("Code", "Share", "Day")
                        .map(name -> first(sheet, name).text()))
                .containsExactly("00042", "85 %", "2024-07-08");
        assertThatThrownBy(() -> first(sheet, "Sum").text())
                .hasMessageContaining("t.xlsx[Data]:4:5: Sum: the formula has no saved result");
        assertThatThrownBy(() -> Sheet.read(file, new Sheet.Hints(Optional.of("Daten"), Optional.empty(), List.of())))
                .hasMessageContaining("The sheets are Notes, Data");

        try (var zip = java.nio.file.FileSystems.newFileSystem(file)) {
            Path xml = zip.getPath("xl/worksheets/sheet2.xml");
            Files.writeString(xml, Files.readString(xml).replace("</f>", "</f><v>2.468</v>"));
        }
        Sheet calculated = Sheet.read(file, new Sheet.Hints(Optional.of("data"), Optional.empty(), List.of()));
        assertThat(first(calculated, "Sum").quantity().value()).isEqualTo(2.468);
    }

    @ParameterizedTest
    @CsvSource({"D0CF11E0A1B11AE1, (.xls)", "504B03046F70656E646F63756D656E74, (.ods)", "504B030400, is damaged"})
    void refusesOtherFormatsByName(String bytes, String message) throws IOException {
        Path file = Files.write(folder.resolve("t.xlsx"), HexFormat.of().parseHex(bytes));
        assertThatThrownBy(() -> Sheet.read(file))
                .isInstanceOf(InputException.class)
                .hasMessageContaining(message);
    }

    @Test
    void aWorkbookNeedsNeitherStylesNorSharedStrings(@TempDir Path scratch) throws IOException {
        String office = "http://schemas.openxmlformats.org/";
        String type = "application/vnd.openxmlformats-officedocument.spreadsheetml.";
        Map<String, String> parts = Map.of(
                "[Content_Types].xml",
                "<Types xmlns='" + office
                        + "package/2006/content-types'><Override PartName='/xl/workbook.xml' ContentType='" + type
                        + "sheet.main+xml'/></Types>",
                "xl/workbook.xml",
                "<workbook xmlns:r='" + office
                        + "officeDocument/2006/relationships'><sheets><sheet name='A' sheetId='1' r:id='a'/></sheets></workbook>",
                "xl/_rels/workbook.xml.rels",
                "<Relationships><Relationship Id='a' Target='worksheets/sheet1.xml'/></Relationships>",
                "xl/worksheets/sheet1.xml",
                "<worksheet><sheetData><row r='1'><c r='A1' t='inlineStr'><is><t>Load in kW</t></is></c></row><row r='2'><c r='A2'><v>1.5</v></c></row></sheetData></worksheet>");
        Path file = scratch.resolve("plain.xlsx");
        try (ZipOutputStream out = new ZipOutputStream(Files.newOutputStream(file))) {
            for (Map.Entry<String, String> part : parts.entrySet()) {
                out.putNextEntry(new ZipEntry(part.getKey()));
                out.write(part.getValue().getBytes(StandardCharsets.UTF_8));
            }
        }

        Sheet sheet = Sheet.read(file, new Sheet.Hints(Optional.empty(), Optional.empty(), List.of()));

        assertThat(sheet.rows().get(0).cell(sheet.columns().get(0)).quantity().valueIn("W"))
                .isEqualTo(1500);
    }
}
