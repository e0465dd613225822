package org.plenum.script;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.ShrinkingMode;
import net.jqwik.api.statistics.Statistics;
import org.plenum.problem.InputException;
import org.plenum.problem.Location;

class RandomProgramsTest {
    private static final List<String> WORDS = Case.in("fortran")
            .flatMap(example -> words(example.script()).stream())
            .distinct()
            .toList();

    private static List<String> words(String script) {
        return Pattern.compile("\\w+|[^\\w ]")
                .matcher(script)
                .results()
                .map(word -> word.group())
                .toList();
    }

    @Property(seed = "16757", tries = 200, shrinking = ShrinkingMode.OFF)
    void agreeWithAnIndependentEvaluation(@ForAll long seed) {
        RandomProgram program = new RandomProgram(seed);
        Script script = Examples.script(program.text());
        Random random = new Random(seed);
        for (int run = 0; run < 5; run++) {
            long i = random.nextInt(41) - 20;
            long j = random.nextInt(41) - 20;
            double x = random.nextGaussian() * 10;
            Object expected;
            try {
                expected = program.run(i, j, x);
            } catch (RandomProgram.Failure e) {
                expected = Location.of("script", e.line);
            }
            Object actual;
            try {
                actual = script.call("Main", List.of(i, j, List.of(3L, -5L, 7L, 11L), x, ""), ProductValues.NONE)
                        .outputs();
            } catch (InputException e) {
                actual = e.where().orElseThrow();
            }
            assertThat(actual)
                    .as("Main(%s, %s, %s) of%n%s", i, j, x, program.text())
                    .isEqualTo(expected);
            Statistics.collect(expected instanceof Location ? "refused" : "ran");
        }
        Statistics.coverage(outcomes -> {
            outcomes.check("ran").percentage((Predicate<Double>) share -> share > 50);
            outcomes.check("refused").percentage((Predicate<Double>) share -> share > 5);
        });
    }

    /** Any exception but a refusal, such as GraalJS rejecting the transpiler's output, fails this test. */
    @Property(seed = "3805", tries = 1000, shrinking = ShrinkingMode.OFF)
    void aDamagedScriptRunsOrIsRefusedAtOneOfItsLines(@ForAll long seed) {
        Random random = new Random(seed);
        List<Case> cases = Stream.of("fortran", "functions").flatMap(Case::in).toList();
        Case example = cases.get(random.nextInt(cases.size()));
        List<String> own = words(example.script());
        List<String> source = random.nextBoolean() ? own : WORDS;
        Matcher word = Pattern.compile("\\w+|[^\\w ]").matcher(example.script());
        assertThat(word.find(random.nextInt(example.script().length()))).isTrue();
        String damaged = example.script().substring(0, word.start())
                + (random.nextInt(4) == 0 ? "" : source.get(random.nextInt(source.size())))
                + example.script().substring(random.nextInt(4) == 0 ? word.start() : word.end());
        try {
            Examples.evaluate(example.questions().get(0).split(" -> ")[0], Optional.of(Examples.script(damaged)));
        } catch (InputException e) {
            assertThat(e.where().orElseThrow().line()).as(damaged).isBetween(1, (int)
                    damaged.lines().count());
        }
    }
}
