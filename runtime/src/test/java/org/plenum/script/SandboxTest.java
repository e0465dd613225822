package org.plenum.script;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.catchThrowableOfType;
import static org.plenum.script.Examples.script;
import static org.plenum.script.ProductValues.NONE;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.StringLength;
import org.graalvm.polyglot.Context;
import org.graalvm.polyglot.PolyglotException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.plenum.problem.InputException;

class SandboxTest {

    private static ProductValues reading(Function<List<Object>, Object> value) {
        return new ProductValues() {
            @Override
            public Object get(List<Object> path) {
                return value.apply(path);
            }

            @Override
            public int count(List<Object> path) {
                return NONE.count(path);
            }
        };
    }

    private static void assertNextCallWorks() {
        assertThat(Examples.evaluate("6*7", Optional.empty())).isEqualTo(42L);
    }

    @Test
    void theContextHasNoWayOut() {
        try (Context context = Sandbox.lockedContext()) {
            assertThat(List.of(
                            "Java",
                            "java",
                            "Packages",
                            "Polyglot",
                            "Graal",
                            "load",
                            "loadWithNewGlobal",
                            "print",
                            "read",
                            "require",
                            "fetch",
                            "quit"))
                    .allSatisfy(name -> assertThat(
                                    context.eval("js", "typeof " + name).asString())
                            .isEqualTo("undefined"));
            assertThat(List.of("eval('1')", "(() => 1).constructor('return 1')()"))
                    .allSatisfy(code -> assertThatThrownBy(() -> context.eval("js", code))
                            .isInstanceOf(PolyglotException.class)
                            .hasMessageContaining("EvalError"));
            assertThat(context.eval("js", "x => typeof x.getClass")
                            .execute(new Object())
                            .asString())
                    .isEqualTo("undefined");
        }
    }

    @Property(seed = "16757", tries = 100)
    void anyTextInAStringStaysText(@ForAll @StringLength(max = 40) String random) {
        String text = "');fail(1,\"x\");//\\u0027`${1}`*/\u2028</script>" + random.replaceAll("[\r\n]", "");
        Script script = script("string function F (); F = '" + text.replace("'", "''") + "'; end");
        assertThat(script.call("F", List.of(), NONE).value()).isEqualTo(text);
        assertThat(script.javaScript()).matches("\\p{ASCII}*").doesNotContain("fail(1,\"", "</script>");
    }

    @Test
    void aValueMayComeFromAnotherCall() {
        Script script = script("real function F (real x IN)\nF = GET_REAL_VALUE('v') / x + GET_REAL_VALUE('v')\nend");
        ProductValues nested = reading(path -> script.call("F", List.of(1.0), new MappedValues(Map.of("v", 3.0)))
                .value());
        assertThat(script.call("F", List.of(2.0), nested).value()).isEqualTo(9.0);
    }

    @Test
    void valuesThatDependOnThemselvesAreRefused() {
        Script script = script("real function F (); F = GET_REAL_VALUE('v'); end");
        AtomicReference<ProductValues> cycle = new AtomicReference<>();
        cycle.set(reading(path -> script.call("F", List.of(), cycle.get()).value()));
        assertThatThrownBy(() -> cycle.get().get(List.of()))
                .isInstanceOf(InputException.class)
                .hasMessageContaining("Look for a cycle.");
        assertNextCallWorks();
    }

    @Test
    void anotherCallDoesNotRenewTheStepsOfAnEndlessLoop() {
        Script script =
                script("real function F ()\ndo; F = GET_REAL_VALUE('v'); end do\nend\nreal function G (); G = 1; end");
        ProductValues nested = reading(path -> script.call("G", List.of(), NONE).value());
        assertThatThrownBy(() -> script.call("F", List.of(), nested))
                .hasMessageContaining("the calculation has not ended");
    }

    @Test
    void aFailureOutsideTheScriptPassesThroughUnchanged() {
        RuntimeException failure = new IllegalStateException("broken");
        Script script = script("real function F (); F = GET_REAL_VALUE('v'); end");
        assertThatThrownBy(() -> script.call("F", List.of(), reading(path -> {
                    throw failure;
                })))
                .isSameAs(failure);
        assertNextCallWorks();
    }

    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void anExhaustedStackIsARefusal(boolean loaded) throws InterruptedException {
        Script script = script("integer function F ()\nF = " + "1 + (".repeat(95) + "F()" + ")".repeat(95) + "\nend");
        assertNextCallWorks();
        if (loaded) {
            assertThatThrownBy(() -> script.call("F", List.of(), NONE)).isInstanceOf(InputException.class);
        }
        AtomicReference<InputException> refusal = new AtomicReference<>();
        Thread small = new Thread(
                null,
                () -> refusal.set(catchThrowableOfType(InputException.class, () -> script.call("F", List.of(), NONE))),
                "small stack",
                256 << 10);
        small.start();
        small.join();
        assertThat(refusal.get()).hasMessageStartingWith("script:1: calls and expressions nest too deep.");
        assertNextCallWorks();
    }

    static Stream<String> tooDeep() {
        int n = 20_000;
        return Stream.of(
                "F = " + "(".repeat(n) + "1" + ")".repeat(n),
                "F = " + "ABS(".repeat(n) + "1" + ")".repeat(n),
                "F = " + "-".repeat(n) + "1",
                "F = " + "1 + ".repeat(n) + "1",
                "F = " + "1 ** ".repeat(n) + "1",
                "if (" + ".not. ".repeat(n) + "true) F = 1",
                "case (" + "-".repeat(n) + "1)",
                "case (" + "-1 ** ".repeat(n) + "1)",
                "stop (" + "1 ** ".repeat(n) + "1)",
                "do;".repeat(n));
    }

    @ParameterizedTest(name = "{index}")
    @MethodSource("tooDeep")
    void nestingBeyondTheLimitsIsAFault(String statement) {
        assertThatThrownBy(() -> script("integer function F ()\n" + statement + "\nend"))
                .isInstanceOf(InputException.class)
                .hasMessageMatching("script:2: .* more than \\d+ (operations )?deep.*");
    }

    @Test
    void aScriptAtTheLimitsRuns() {
        String cases = IntStream.range(0, 2000)
                .mapToObj(i -> "case (" + i + "); F = " + 2 * i + "\n")
                .collect(Collectors.joining());
        Script script = script("integer function F (integer n IN)\ninteger a(5000) = [" + "1, ".repeat(4999) + "1]\n"
                + "select case (n)\n" + cases + "end select\n"
                + "if (true) then\n".repeat(50) + "F = F + SUM(a)" + " + 1".repeat(195) + "\n" + "end if\n".repeat(50)
                + "end");
        assertThat(script.call("F", List.of(1999L), NONE).value()).isEqualTo(3998L + 5000 + 195);
    }
}
