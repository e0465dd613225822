package org.plenum.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class EvalCommandTest {
    private static final List<String> REFERENCE = Run.words("--set Type=11 --set Height=300 --set Length=1600");
    private static final List<String> LOW = state("55", "45", "20");

    /** The figures follow from 551 W/m and the exponent 1.2196, which Kermi publishes for this type and height. */
    @ParameterizedTest
    @CsvSource({"75, 65, 20, 881.6", "55, 45, 20, 469.4", "45, 35, 20, 282.1", "131 degF, 318.15 K, 20 °C, 469.4"})
    void givesThePublishedOutput(String supply, String back, String room, double watts) {
        JsonNode output = Run.of("eval", Run.RADIATORS, REFERENCE, state(supply, back, room), "--json")
                .done()
                .json()
                .at("/dynamic/HeatOutput");

        assertThat(output.get("value").asDouble()).isCloseTo(watts, within(0.05));
        assertThat(output.get("unit").asText()).isEqualTo("W");
    }

    @Test
    void givesTheWholeProductAsJson() {
        JsonNode product =
                Run.of("eval", Run.RADIATORS, REFERENCE, LOW, "--json").done().json();

        assertThat(product.get("selection").toString())
                .isEqualTo("{'Type':'11','Height':'300','Length':'1600','Colour':'white','Connection':'side'}"
                        .replace('\'', '"'));
        assertThat(product.at("/articles/0/number").asText()).isEqualTo("PR-11-300-1600-WS");
        assertThat(product.at("/articles/0").has("gtin")).isTrue();
        assertThat(product.at("/static/NominalOutput/value").asDouble()).isCloseTo(551 * 1.6, within(1e-9));
        // 469.4 W / (4187 J/(kg K) x 10 K) is 40.36 kg/h, and (0.04036 m3/h / Kv 2.5)^2 bar is 26.06 Pa.
        assertThat(product.at("/dynamic/MassFlow/value").asDouble()).isCloseTo(40.36, within(0.01));
        assertThat(product.at("/dynamic/PressureLoss/value").asDouble()).isCloseTo(26.06, within(0.01));
    }

    @Test
    void printsADataSheetInTheChosenLanguage() {
        Run run = Run.of("eval", Run.RADIATORS, "--article", "pr-11-300-1600-gb", LOW, "--lang", "de")
                .done();

        assertThat(run.out())
                .startsWith("Flachheizkörper Typ 11, 300 x 1600")
                .contains("grey (Lichtgrau)", "bottom (Von unten)")
                .containsPattern("HeatOutput +469.4 W +Wärmeleistung");
        assertThat(run.err()).isEmpty();
    }

    @Test
    void withoutAStateShowsTheStaticDataAndSaysWhatItNeeds() {
        Run run = Run.of("eval", Run.RADIATORS, REFERENCE).done();

        assertThat(run.out()).contains("881.6 W").doesNotContain("HeatOutput");
        assertThat(run.err()).contains("give --state for SupplyTemperature, ReturnTemperature and RoomTemperature");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
            --set Type=11 --set Height=300                    | Choose Length
            --set Type=13                                     | no product has Type '13'. It can be 11, 12, 22, 33.
            --set Typ=11                                      | there is no selection property 'Typ'. There are Type,
            --set Type=11 --set Height=900 --set Length=2400  | Length=2400 together with Height=900 (radiators 900 high
            --set Type                                        | --set Type: write NAME=VALUE.
            --set Type=11 --set type=12                       | is 11 already
            --set Length=1,600                                | '1,600'
            --set Length=3kg                                  | 3 kg cannot be converted to mm
            --article PR-11-300-1650-WS                       | no product has the article number or GTIN 'PR-11-300-1650-WS'
            --sett Type=11                                    | Did you mean --set
            """)
    void refusesAChoiceThatLeadsToNoOneProduct(String arguments, String message) {
        assertThat(Run.of("eval", Run.RADIATORS, Run.words(arguments)).failure(2))
                .contains(message);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
            SupplyTemperature=55 ReturnTemperature=45                     | the state lacks RoomTemperature, on which HeatOutput depends
            SupplyTemperature=55 ReturnTemperature=45 RoomTemp=20         | 'RoomTemp' is not part of the state here
            SupplyTemperature=hot ReturnTemperature=45 RoomTemperature=20 | SupplyTemperature: 'hot' is not a number
            SupplyTemperature=130 ReturnTemperature=45 RoomTemperature=20 | is outside the range of HeatOutput, which is -273.15 to 110 °C
            SupplyTemperature=45 ReturnTemperature=55 RoomTemperature=20  | ReturnTemperature must be below SupplyTemperature
            """)
    void refusesAStateInWhichNothingCanBeCalculated(String state, String message) {
        List<String> options = Run.words("--state " + state.replace(" ", " --state "));

        assertThat(Run.of("eval", Run.RADIATORS, REFERENCE, options).failure(2)).contains(message);
    }

    @Test
    void namesACatalogueThatIsMissingOrCutOff(@TempDir Path folder) throws IOException {
        Path file = folder.resolve("radiators.xml");
        assertThat(Run.of("eval", file).failure(2)).startsWith("plenum: " + file + ": there is no such file");
        assertThat(Run.of("eval", folder).failure(2)).contains("this is a folder");

        Files.write(file, Files.readAllLines(Run.RADIATORS).subList(0, 15));
        assertThat(Run.of("eval", file).failure(2)).contains(file + ":16", "cut off");
    }

    @Test
    void namesTheLineThatBreaksTheSchema(@TempDir Path folder) throws IOException {
        Path file = folder.resolve("radiators.xml");
        Files.writeString(file, Files.readString(Run.RADIATORS).replaceAll("(</?)manufacturer", "$1maker"));

        assertThat(Run.of("eval", file).failure(2)).contains(file + ":6", "maker", "manufacturer");
    }

    static List<String> state(String supply, String back, String room) {
        return List.of(
                "--state", "SupplyTemperature=" + supply,
                "--state", "ReturnTemperature=" + back,
                "--state", "RoomTemperature=" + room);
    }
}
