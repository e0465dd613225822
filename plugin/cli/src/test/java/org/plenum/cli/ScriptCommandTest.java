package org.plenum.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.plenum.cli.Run.words;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class ScriptCommandTest {
    private static final Charset WESTERN = Charset.forName("windows-1252");
    private static final String SCRIPT = """
            real function Velocity (real flow IN)
              real d
              d = GET_REAL_VALUE('ProductTechnicalProperty', 'diameter')
              Velocity = flow/3600/(PI()*d*d/4)
            end
            string function Both (logical given IN)
              Both = CONCAT(given, ' ', GET_LOGICAL_VALUE('Insulated'))
            end
            real function Wall ()
              integer i
              do i = 1, GET_COUNT('Layers'); Wall = Wall + GET_REAL_VALUE('Layers', i, 'Thickness'); end do
            end
            real function Scale (integer sign OUT, real values(3) INOUT, integer by IN)
              integer i
              do i = 1, 3; values(i) = values(i)*by; end do
              sign = MERGE(-1, 1, by < 0)
              Scale = SUM(values)
            end
            """;

    @TempDir
    Path folder;

    private Path file(String text) throws IOException {
        return Files.writeString(folder.resolve("test.f90"), text);
    }

    private Run run(String options) throws IOException {
        return Run.of("script", file(SCRIPT), words(options));
    }

    @ParameterizedTest
    @ValueSource(strings = {"diameter=0.2", "Diameter=0,2", "ProductTechnicalProperty.diameter=2e-1"})
    void aFunctionReadsItsArgumentAndAProductsValue(String diameter) throws IOException {
        Run run =
                run("--function velocity --arg 450 --json --static " + diameter).done();
        assertThat(run.json().get("result").asDouble()).isCloseTo(12.5 / Math.PI, within(1e-12));
        assertThat(run.err()).isEmpty();
    }

    @ParameterizedTest
    @CsvSource({"true,true", ".TRUE.,true", "Yes,true", "1,true", "FALSE,false", ".false.,false", "no,false", "0,false"
    })
    void aLogicalValueIsSpelledAlikeInBothOptions(String written, String meant) throws IOException {
        Run run = run("--function Both --arg " + written + " --static Insulated=" + written);
        assertThat(run.done().out().lines()).containsExactly(meant + " " + meant);
    }

    @Test
    void instancesAreCountedAndAMisspeltOneIsPointedOut() throws IOException {
        Run run = run("--function Wall --static Layers.1.Thickness=20 --static Layers.1.Name=wool"
                + " --static layers.2.thickness=30.5 --static Layer.3.Thickness=1");
        assertThat(run.done().out().lines()).containsExactly("50.5");
        assertThat(run.err().lines()).containsExactly("plenum: the script did not read --static Layer.3.Thickness.");
    }

    @Test
    void outputsFollowTheResult() throws IOException {
        String options = "--function Scale --arg 1|2.5|1e7 --arg -2";
        assertThat(run(options).done().out().lines())
                .containsExactly("-20000007", "sign = -1", "values = -2 | -5 | -20000000");
        JsonNode outputs = run(options + " --json").done().json().get("outputs");
        assertThat(outputs.get("sign").asInt()).isEqualTo(-1);
        assertThat(outputs.get("values")).map(JsonNode::doubleValue).containsExactly(-2.0, -5.0, -2e7);
    }

    @Test
    void emittingJavaScriptRunsNothing() throws IOException {
        Path file = file("real function Halt (); stop 'not today'; end");
        String text = Run.of("script", file, "--emit-js").done().out();
        assertThat(text).contains("function f_halt(", "'not today'");
        assertThat(Run.of("script", file, "--emit-js", "--json")
                        .json()
                        .get("javaScript")
                        .asText())
                .isEqualToIgnoringNewLines(text);
        assertThat(Run.of("script", file).failure(2)).endsWith("test.f90:1: not today");
    }

    @ParameterizedTest
    @CsvSource(delimiterString = " -> ", quoteCharacter = '"', textBlock = """
            --arg 1 -> test.f90: has the functions Velocity, Both, Wall and Scale. Name one with --function.
            --function Velocty --emit-js -> no function 'Velocty'. It has Velocity
            --function Velocity -> Velocity takes 1 --arg (REAL flow IN), not 0.
            --function Wall --arg 1 -> Wall takes 0 --arg, not 1.
            --function Velocity --arg fast -> test.f90:1: flow: 'fast' is not a number.
            --function Velocity --arg 1,200 -> '1,200' is ambiguous
            --function Velocity --arg 1 -> test.f90:3: there is no value 'diameter'. Give it with --static diameter=VALUE.
            --function Velocity --arg 1 --static diameter=wide -> 'wide' is not a number.
            --function Velocity --arg 1 --static diameter=0 -> test.f90:4: division by zero
            --function Velocity --arg 1 --static diameter -> --static diameter: write NAME=VALUE.
            --function Both --arg 0.1 -> test.f90:6: given: '0.1' is not true or false.
            --function Both --arg no --static Insulated=maybe -> test.f90:7:
            --function Scale --arg 1,2,3 --arg 2 -> values takes 3 values, not 1.
            --function Scale --arg 1|2|3 --arg 2.5 -> by: '2.5' is not a whole number.
            """)
    void aRefusalIsOneLine(String options, String message) throws IOException {
        assertThat(run(options).failure(2)).contains(message);
    }

    @ParameterizedTest
    @ValueSource(strings = {"UTF-8", "UTF-16", "UTF-16LE", "windows-1252"})
    void aFaultKeepsItsLineHoweverTheFileWasSaved(String charset) throws IOException {
        Path file = Files.writeString(
                folder.resolve("saved.f90"),
                "// für Heizkörper\r\n\r\nreal function F ()\r\nF = Höhe\r\nend\r\n",
                Charset.forName(charset));
        assertThat(Run.of("script", file).failure(2)).contains("saved.f90:4:", "Höhe");
    }

    @ParameterizedTest
    @ValueSource(strings = {"Größe", "暖房"})
    void aFileInTwoEncodingsIsRefusedAtTheStrayLetter(String inUtf8) throws IOException {
        Path file = file("string function F ()\r\nF = '" + inUtf8 + "'\r\n");
        Files.writeString(file, "// für\r\nend\r\n", WESTERN, StandardOpenOption.APPEND);
        assertThat(Run.of("script", file).failure(2)).contains("test.f90:3: a character on this line is not UTF-8");
    }

    @Test
    void westernTextThatIsPartlyValidUtf8ByChanceIsRead() throws IOException {
        Path file = Files.writeString(folder.resolve("saved.f90"), "string function F (); F = '„Maß“'; end", WESTERN);
        assertThat(Run.of("script", file).done().out().lines()).containsExactly("„Maß“");
    }

    @ParameterizedTest
    @ValueSource(strings = {"001B", "200B", "2009"})
    void anInvisibleCharacterIsNamed(String code) throws IOException {
        Path file = file("real function F ()\nF = 1" + Character.toString(Integer.parseInt(code, 16)) + "\nend");
        assertThat(Run.of("script", file).failure(2)).contains("test.f90:2: the invisible character U+" + code);
    }

    @Test
    void aMissingOrEmptyFileIsRefused() throws IOException {
        assertThat(Run.of("script", folder.resolve("none.f90")).failure(2)).contains("there is no such file");
        assertThat(Run.of("script", file("")).failure(2)).contains("the script has no function");
    }
}
