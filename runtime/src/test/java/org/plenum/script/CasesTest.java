package org.plenum.script;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class CasesTest {

    static Stream<Case> running() {
        return Stream.of("expressions", "fortran", "functions", "guards").flatMap(Case::in);
    }

    static Stream<Case> faulty() {
        return Case.in("faults");
    }

    @ParameterizedTest
    @MethodSource("running")
    void givesItsResults(Case example) {
        Optional<Script> library =
                Optional.of(example.script()).filter(text -> !text.isEmpty()).map(Examples::script);
        assertThat(example.questions()).isNotEmpty().allSatisfy(question -> {
            String[] sides = question.split(" -> ", 2);
            Examples.check(sides[0], library, sides[1]);
        });
    }

    @ParameterizedTest
    @MethodSource("faulty")
    void hasExactlyItsFaults(Case example) {
        List<String> faults = Script.faults(new ScriptSource(example.script(), "script", 1)).stream()
                .map(fault -> fault.where().orElseThrow().line() + ": " + fault.problem())
                .toList();
        assertThat(faults)
                .zipSatisfy(
                        example.faults(),
                        (actual, expected) -> assertThat(actual).startsWith(expected));
        assertThatThrownBy(() -> Examples.script(example.script())).hasMessage("script:" + faults.get(0));
    }
}
