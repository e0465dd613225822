package org.plenum.script;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class ManualTest {
    private static final Pattern SCRIPT = Pattern.compile("```fortran\\R(.*?)```", Pattern.DOTALL);
    private static final Pattern EXAMPLE = Pattern.compile("(?:\\|.*)?\\| `([^`]+)` \\| `([^`]+)` \\|");

    private static String page() throws IOException {
        return Files.readString(Path.of(System.getProperty("plenum.root"), "docs", "script-language.md"));
    }

    @Test
    void everyExampleGivesItsResult() throws IOException {
        Script library = Examples.script(
                SCRIPT.matcher(page()).results().map(block -> block.group(1)).collect(Collectors.joining()));
        List<String> rows = Stream.of(page().split("\\R\\R"))
                .filter(table -> table.lines().findFirst().orElse("").endsWith("| Example | Result |"))
                .flatMap(table -> table.lines().skip(2))
                .toList();
        assertThat(rows).isNotEmpty().allSatisfy(row -> {
            Matcher example = EXAMPLE.matcher(row);
            assertThat(example.matches()).isTrue();
            Examples.check(example.group(1), Optional.of(library), example.group(2));
        });
    }

    @Test
    void everyBuiltinIsNamed() throws IOException {
        assertThat(page().split("\\W+")).containsAll(Builtins.names());
    }

    @Test
    void theLimitsAreThoseInForce() throws IOException {
        Stream<Integer> stated = Pattern.compile("(?m)\\| ([\\d,]+) \\|$")
                .matcher(page())
                .results()
                .map(cell -> Integer.valueOf(cell.group(1).replace(",", "")));
        assertThat(stated)
                .containsExactly(
                        Limits.CHARACTERS,
                        Limits.STEPS,
                        Limits.CALL_DEPTH,
                        Limits.STRING_LENGTH,
                        Limits.ARRAY_LENGTH,
                        Limits.DIMENSIONS,
                        Limits.EXPRESSION_DEPTH,
                        Limits.BLOCK_DEPTH,
                        Limits.ARGUMENTS);
    }
}
