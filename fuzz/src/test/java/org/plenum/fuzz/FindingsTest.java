package org.plenum.fuzz;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatCode;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Replays what fuzzing has found, and makes sure that the targets still get past their readers' first checks. */
class FindingsTest {

    private static final Map<String, Target> TARGETS = new HashMap<>();

    private static Target target(String name) {
        return TARGETS.computeIfAbsent(name, Target::named);
    }

    static List<Path> findings() throws IOException {
        try (Stream<Path> files = Files.walk(Path.of("findings"))) {
            return files.filter(Files::isRegularFile).sorted().toList();
        }
    }

    @ParameterizedTest
    @MethodSource("findings")
    void aFindingIsUsedOrRefusedInWords(Path finding) {
        Target target = target(finding.getParent().getFileName().toString());

        assertThatCode(() -> Fuzzing.accepts(target, Files.readAllBytes(finding)))
                .doesNotThrowAnyException();
    }

    @ParameterizedTest
    @ValueSource(strings = {"step", "model", "library", "script", "vdi"})
    void aTargetAcceptsItsSeeds(String name) throws IOException {
        List<String> seeds = target(name).seeds().stream()
                .filter(seed -> !seed.isBlank())
                .limit(3)
                .toList();

        assertThat(seeds).hasSize(3);
        for (String seed : seeds) {
            assertThatCode(() -> target(name).use(seed.getBytes(StandardCharsets.UTF_8)))
                    .as(seed)
                    .doesNotThrowAnyException();
        }
    }
}
