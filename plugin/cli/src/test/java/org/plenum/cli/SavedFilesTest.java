package org.plenum.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.assertj.core.api.SoftAssertions;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.plenum.text.TextFile;

/** Each kind of file gives the same result, however an editor has saved it and whatever the machine's locale. */
class SavedFilesTest {

    private static final String HEAT_PUMPS = """
            Size;Width [mm];Mass;Article
            Groß;1350;140,5;HP-12
            Mini;1100;92,25;HP-6
            """;

    private static final String MAPPING = """
            <catalogue xmlns="urn:plenum:iso16757" format="1" id="pumps" version="1" date="2027-01-15">
              <manufacturer name="Beispiel Wärme"/>
              <series id="Air" class="HeatPump">
                <fromTable>
                  <select column="Size" property="Size"/>
                  <article column="Article"/>
                  <static column="Width" property="Width"/>
                  <static column="Mass" property="Mass" unit="kg"/>
                </fromTable>
                <productName>Wärmepumpe {Size}</productName>
                <values Load="100"/>
              </series>
            </catalogue>
            """;

    private static final String CATALOGUE = """
            <?xml version="1.0" encoding="UTF-8"?>
            <catalogue xmlns="urn:plenum:iso16757" format="1" id="panels" version="1" date="2027-01-15">
              <manufacturer name="Beispiel Wärme"/>
              <series id="Panel" class="PanelRadiator">
                <selection>
                  <choose property="Height" values="300 | 400"/>
                  <choose property="Length" values="400..800 step 400"/>
                </selection>
                <indexes columns="Height; Exponent">
                  300; 1.25
                  400; 1.3
                </indexes>
                <formula property="Mass">MIN(Length * Height / 8e3,
                  99)</formula>
                <productName>Heizkörper {Height}
                  x {Length}</productName>
              </series>
            </catalogue>
            """;

    private static final String SCHEDULE = """
            Room;Wärmebedarf [kW];Type;Height;Colour;System
            Kitchen;0,88;22;500;white;Süd
            Living room;1,25;22;500;white;Süd
            """;

    private static final String SCRIPT = """
            string function Title (integer size IN)
              ! The size is in millimetres.
              if (size > 1) then
                Title = CONCAT('größe ', MIN(size,
                  5) / 2.0, UPPER(' mini'))
              end if
            end function
            """;

    /** What depends on the file's bytes, or on the numbers of its lines. */
    private static final Pattern INCIDENTAL = Pattern.compile("\"(globalId|checksum|row)\":[^,}]*");

    /**
     * A kind of file.
     *
     * @param retyped puts what may be in any case into another, and spaces where they may stand
     * @param result part of what the command must print
     */
    private record Kind(
            String name, String text, UnaryOperator<String> retyped, Function<Path, Run> command, String result) {

        @Override
        public String toString() {
            return name;
        }
    }

    static Stream<Kind> kinds() throws IOException {
        return Stream.of(
                new Kind(
                        "catalogue.xml",
                        CATALOGUE,
                        text -> text.replace("MIN(Length * Height", "min( LENGTH*HEIGHT ")
                                .replace("300; ", "300 ;\t")
                                .replace("300 | 400", " 300|400 "),
                        file -> Run.of("eval", file, Run.words("--set HEIGHT=300 --set length=800 --json")),
                        "Heizkörper 300 x 800"),
                new Kind(
                        "radiators.vdi",
                        Files.readString(Run.ROOT.resolve("runtime/src/test/resources/org/plenum/vdi/radiators.vdi")),
                        text -> text.replace("VdiIString", "VDIISTRING")
                                .replace("If(", "if (")
                                .replaceAll("(?m)^([^;]*);([^;]*);", " $1 ; $2 ; "),
                        file -> Run.of("select", file, "--json"),
                        "Grün"),
                new Kind(
                        "function.txt",
                        SCRIPT,
                        text -> text.replace("if", "IF")
                                .replace("size", " SIZE ")
                                .replace("MIN", "min"),
                        file -> Run.of("script", file, "--arg", "3"),
                        "größe 1.5 MINI"),
                new Kind(
                        "table.csv",
                        HEAT_PUMPS,
                        text -> text.replace("Size;Width", "SIZE;WIDTH").replace(";", " ; "),
                        file -> imported(file, written(file.resolveSibling("m.xml"), MAPPING)),
                        "140.5"),
                new Kind(
                        "mapping.xml",
                        MAPPING,
                        text -> text.replace("column=\"Width\"", "column=\" WIDTH \""),
                        file -> imported(written(file.resolveSibling("t.csv"), HEAT_PUMPS), file),
                        "Wärmepumpe Groß"),
                new Kind(
                        "schedule.csv",
                        SCHEDULE,
                        text -> text.replace("Kitchen", "KITCHEN")
                                .replace("Living", "lIVING")
                                .replace("Height", "HEIGHT")
                                .replace("white", "WHITE")
                                .replace(";", " ; "),
                        file -> Placing.schedule(Placing.HOUSE, file, file.resolveSibling("out.ifc"), "--json"),
                        "Süd"),
                new Kind(
                        "state.txt",
                        "# Wärmepumpe\nSupplyTemperature=60,5 °C\nReturnTemperature=40\n",
                        text -> text.replace("Supply", "SUPPLY").replace("=", " = "),
                        file -> recalculated(file, "--state-file", file),
                        "60.5"),
                new Kind(
                        "states.csv",
                        "System;SupplyTemperature [°C];ReturnTemperature\nHeating;60,5;40\n",
                        text -> text.replace("Heating", "HEATING")
                                .replace("System", "SYSTEM")
                                .replace(";", " ; "),
                        file -> recalculated(file, "--state-file", file),
                        "60.5"),
                new Kind(
                        "bindings.csv",
                        "Property;On;Set;Name;Unit\nSupplyTemperature;space;Pset_SpaceThermalDesign;Vorlauf Küche;°C\n",
                        text -> text.replace("space", "SPACE")
                                .replace("Design", "DESIGN")
                                .replace("Unit", "UNIT")
                                .replace(";", " ; "),
                        file -> recalculated(file, "--mapping", file),
                        "60.5"),
                new Kind(
                        "house.ifc",
                        Files.readString(Placing.HOUSE).replace("'02'", "'Küche'"),
                        text -> Pattern.compile("=IFC\\w+\\(|\\.[A-Z_]+\\.")
                                .matcher(text)
                                .replaceAll(word -> " " + word.group().toLowerCase(Locale.ROOT) + " "),
                        file -> Placing.radiator(file, file.resolveSibling("out.ifc"), "--space", "KÜCHE", "--json"),
                        "Küche"));
    }

    private static Run imported(Path table, Path mapping) {
        Path catalogue = table.resolveSibling("c.xml");
        Run run = Run.of("import", table, "--mapping", mapping, "-o", catalogue);
        return run.out().contains("2 of 2 rows") ? Run.of("eval", catalogue, "--article", "HP-12", "--json") : run;
    }

    /** Recalculates a radiator in a kitchen that has a supply temperature under a name of its own. */
    private static Run recalculated(Path beside, Object... options) {
        Path model = beside.resolveSibling("heated.ifc");
        if (!Files.exists(model)) {
            String house = TextFile.read(Placing.HOUSE)
                    .replace("'TotalHeatLoss',$,IFCPOWERMEASURE(880.)", "'Vorlauf Küche',$,IFCREAL(60.5)");
            Placing.radiator(written(model, house), model, "--space", "Kitchen").done();
        }
        return Run.of("recalc", model, List.of(options), "-o", beside.resolveSibling("out.ifc"), "--json");
    }

    private static Path written(Path file, String text) {
        try {
            return Files.writeString(file, text);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private static Map<String, byte[]> forms(Kind kind) {
        String text = kind.text();
        String windows = text.replace("\n", "\r\n");
        Map<String, byte[]> forms = new LinkedHashMap<>();
        forms.put("byte-order mark", ("\uFEFF" + text).getBytes(StandardCharsets.UTF_8));
        forms.put("UTF-16 of Windows", ("\uFEFF" + windows).getBytes(StandardCharsets.UTF_16LE));
        forms.put("UTF-16 without a mark", text.getBytes(StandardCharsets.UTF_16BE));
        forms.put("Windows-1252", windows.getBytes(Charset.forName("windows-1252")));
        forms.put("line ends of an old Mac", text.replace('\n', '\r').getBytes(StandardCharsets.UTF_8));
        forms.put("stray spaces", ("\n" + text.replace("\n", " \t\n") + "\n\n").getBytes(StandardCharsets.UTF_8));
        forms.put("no last line end", text.strip().getBytes(StandardCharsets.UTF_8));
        return forms;
    }

    private static String result(Kind kind, Path file, byte[] content) throws IOException {
        Run run = kind.command().apply(Files.write(file, content));
        String printed = run.status() != 0
                ? run.err()
                : run.out().startsWith("{") ? run.json().toString() : run.out();
        return INCIDENTAL.matcher(printed).replaceAll("");
    }

    @ParameterizedTest
    @MethodSource("kinds")
    void howItIsSavedDoesNotMatter(Kind kind, @TempDir Path folder) throws IOException {
        Path file = folder.resolve(kind.name());
        String plain = result(kind, file, kind.text().getBytes(StandardCharsets.UTF_8));
        assertThat(plain).contains(kind.result());

        SoftAssertions all = new SoftAssertions();
        for (Map.Entry<String, byte[]> form : forms(kind).entrySet()) {
            all.assertThat(result(kind, file, form.getValue()))
                    .as(form.getKey())
                    .isEqualTo(plain);
        }
        String retyped = kind.retyped().apply(kind.text());
        assertThat(retyped).isNotEqualTo(kind.text());
        Locale own = Locale.getDefault();
        try {
            for (Locale locale : List.of(Locale.GERMANY, Locale.forLanguageTag("tr-TR"))) {
                Locale.setDefault(locale);
                all.assertThat(result(kind, file, retyped.getBytes(StandardCharsets.UTF_8)))
                        .as("retyped, in " + locale)
                        .isEqualTo(plain);
            }
        } finally {
            Locale.setDefault(own);
        }
        all.assertAll();
    }

    @Test
    void aStateGoesIntoTheBoundPropertyAsTheModelSpellsIt(@TempDir Path folder) {
        Path mapping = written(
                folder.resolve("m.csv"),
                "Property,Set,Name,Unit\nSupplyTemperature,PSET_SPACETHERMALDESIGN,VORLAUF KÜCHE,°C");

        recalculated(mapping, "--mapping", mapping, "--state", "SupplyTemperature=65")
                .done();

        assertThat(folder.resolve("out.ifc"))
                .content()
                .containsPattern("'Vorlauf K[^']*che',\\$,IFCREAL\\(65\\.\\)")
                .doesNotContainPattern("IFCPROPERTYSET.*'PSET_SPACE");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            catalogue.xml | 300; 1.25            | 300; 1,250
            state.txt     | 60,5                 | 1,250
            states.csv    | 60,5                 | 1,250
            table.csv     | 140,5(.*\\n.*)92,25  | 1,250$192
            schedule.csv  | 0,88(.*\\n.*)1,25    | 1,250$11
            """)
    void aNumberThatCouldMeanTwoThingsIsRefusedWithBoth(String name, String from, String to, @TempDir Path folder)
            throws IOException {
        Kind kind = kinds().filter(each -> each.name().equals(name)).findFirst().orElseThrow();

        String printed = result(
                kind, folder.resolve(name), kind.text().replaceAll(from, to).getBytes(StandardCharsets.UTF_8));

        assertThat(printed).contains(name + ":", "'1,250'", "1250");
    }
}
