package org.plenum.script;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.catchThrowableOfType;
import static org.assertj.core.api.Assertions.within;
import static org.plenum.script.Examples.script;
import static org.plenum.script.ProductValues.NONE;

import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import java.util.concurrent.Callable;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.plenum.problem.InputException;
import org.plenum.problem.Location;
import org.plenum.script.Parameter.Mode;

class ScriptTest {
    private static final String FACE_VELOCITY = """
            real function FaceVelocity (REAL flow IN);   // m3/h in, m/s out
            real d, area;
            d = GET_REAL_VALUE ('ProductTechnicalProperty', 'diameter')
              // a statement ends at a semicolon or at the end of its line
            area = 3.14159265*d*d/4.;
            FaceVelocity = flow/area/3600.;
            end function FaceVelocity;
            """;

    private static final String DIRECTIONS = """
            integer function Mix (real a IN, string b(2) OUT, integer c INOUT, integer d(2) IN)
              b(2) = TEXT(a); a = 0; c = c + SUM(d); Mix = 5000000000
            end function
            """;

    @ParameterizedTest
    @ValueSource(strings = {"\n", "\r\n", "\r"})
    void runsAFunctionInTheStandardsFormWithAnyLineEnd(String lineEnd) {
        Script script =
                Script.compile(new ScriptSource("\uFEFF" + FACE_VELOCITY.replace("\n", lineEnd), "ducts.xml", 40));
        // 450 m3/h through 0.0314159 m2
        assertThat((Double) script.call("facevelocity", List.of(450.0), Examples.PRODUCT)
                        .value())
                .isCloseTo(3.978874, within(1e-6));
        assertThatThrownBy(() -> script.call("FaceVelocity", List.of(450.0), NONE))
                .hasMessage("ducts.xml:42: there is no product to read ProductTechnicalProperty.diameter from.");
    }

    @Test
    void givesEveryParameterBackWhetherOrNotOutsAreGiven() {
        Script.Result expected =
                new Script.Result(5_000_000_000L, List.of(1.5, List.of("", "1.5"), 13L, List.of(1L, 2L)));
        assertThat(script(DIRECTIONS).call("Mix", List.of(1.5, "ignored", 10L, List.of(1L, 2L)), NONE))
                .isEqualTo(expected);
        assertThat(script(DIRECTIONS).call("Mix", List.of("1.5", "10", List.of(1.0, "2")), NONE))
                .isEqualTo(expected);
    }

    @Test
    void takesAnEmptyListForAnArrayThatAFortranFunctionFills() {
        Script script =
                script("Integer Function Rule(x, rows)\nCharacter(3) x, rows(2)\nrows(1)=x\nx='done'\nRule=1\nEnd");
        assertThat(script.call("Rule", List.of("abc", List.of()), NONE))
                .isEqualTo(new Script.Result(1L, List.of("don", List.of("abc", ""))));
    }

    @Test
    void refusesWrongArgumentsAtTheHeader() {
        Script script = script(DIRECTIONS);
        assertThatThrownBy(() -> script.call("Mix", List.of(1.0), NONE))
                .hasMessage(
                        "script:1: Mix takes 4 arguments (REAL a IN, STRING b(2) OUT, INTEGER c INOUT, INTEGER d(2) IN), not 1.");
        assertThatThrownBy(() -> script.call("Mix", List.of(Double.NaN, 1L, List.of(1L, 2L)), NONE))
                .hasMessage("script:1: a: 'NaN' is not a finite number.");
        assertThatThrownBy(() -> script.call("Mix", List.of(1.0, Long.MAX_VALUE, List.of(1L, 2L)), NONE))
                .hasMessageContaining("is not within the range of an INTEGER");
        assertThatThrownBy(() -> script.call("Mix", List.of(1.0, 1L, List.of(1L)), NONE))
                .hasMessage("script:1: d must be an array of 2 values.");
        assertThatThrownBy(() -> script.function("Max"))
                .hasMessage("script:1: the script has no function 'Max'. It has Mix.");
    }

    @Test
    void readsASpecificationInEitherForm() {
        Signature mix = script(DIRECTIONS).functions().get(0);
        assertThat(mix.parameters().get(1))
                .isEqualTo(new Parameter("b", ScriptType.STRING, Mode.OUT, OptionalInt.of(2)));
        assertThat(Signature.parse(mix + ";")).isEqualTo(mix);
        assertThat(Signature.parse("Real BL,BT\nLogical Function GEOMETRIE(BL,BT)"))
                .hasToString("LOGICAL FUNCTION GEOMETRIE (REAL BL INOUT, REAL BT INOUT)");
        InputException refusal = catchThrowableOfType(InputException.class, () -> Signature.parse(FACE_VELOCITY));
        assertThat(refusal).hasMessageStartingWith("a specification is the header of one function");
        assertThat(refusal.where()).isEmpty();
    }

    @Test
    void listsWhatItReadsAsFarAsThatIsConstant() {
        Script script = script("""
                real function A (string name IN)
                  A = GET_REAL_VALUE('Layers', 2, name, 'x') + GET_COUNT('Layers')
                  A = GET_REAL_VALUE(name)
                end function
                """);
        assertThat(script.accesses())
                .containsExactly(
                        new ValueAccess(List.of("Layers", 2L), false, Location.of("script", 2)),
                        new ValueAccess(List.of("Layers"), true, Location.of("script", 2)),
                        new ValueAccess(List.of(), false, Location.of("script", 3)));
        assertThat(script.readsValues()).isTrue();
        assertThat(script(DIRECTIONS).readsValues()).isFalse();
    }

    @Test
    void threadsShareAScriptAndKeepTheirOwnValues() throws Exception {
        Script script = script("real function Read (real x IN); Read = GET_REAL_VALUE('v')/x; end");
        ExecutorService threads = Executors.newFixedThreadPool(4);
        try {
            List<Callable<Object>> calls = IntStream.range(0, 2000)
                    .<Callable<Object>>mapToObj(i -> () -> {
                        ProductValues values = new MappedValues(Map.of("v", 2.0 * i));
                        assertThatThrownBy(() -> script.call("Read", List.of(0.0), values))
                                .hasMessage("script:1: division by zero.");
                        return script.call("Read", List.of(2.0), values).value();
                    })
                    .toList();
            List<Future<Object>> results = threads.invokeAll(calls);
            for (int i = 0; i < results.size(); i++) {
                assertThat(results.get(i).get()).isEqualTo((double) i);
            }
        } finally {
            threads.shutdown();
        }
    }
}
