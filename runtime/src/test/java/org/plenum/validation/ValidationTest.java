package org.plenum.validation;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.plenum.Catalogues;
import org.plenum.problem.Finding;

/**
 * Each file of the folder {@code faulty} says what must be found in it. A comment such as {@code <!-- error gtin: text -->}
 * stands on the line of the finding, and gives a part of its message. Nothing else may be found.
 */
class ValidationTest {
    private static final Pattern EXPECTED = Pattern.compile("(?:<!--|//) (error|warning) ([\\w-]+): (.*?)(?: -->|$)");
    private static final Path FAULTY = Path.of("src/test/resources/org/plenum/validation/faulty");

    static List<Path> faulty() throws IOException {
        try (Stream<Path> files = Files.list(FAULTY)) {
            return files.filter(file -> file.toString().endsWith(".xml"))
                    .sorted()
                    .toList();
        }
    }

    @ParameterizedTest
    @MethodSource("faulty")
    void everyFaultIsFoundInOneRunAtItsLine(Path file) throws IOException {
        List<Finding> left = new ArrayList<>(Catalogues.validate(file));
        List<String> missed = new ArrayList<>();
        List<String> lines = Files.readAllLines(file);

        assertThat(left).isNotEmpty();
        for (int i = 0; i < lines.size(); i++) {
            int line = i + 1;
            EXPECTED.matcher(lines.get(i))
                    .results()
                    .forEach(expected -> left.stream()
                            .filter(found -> found.where().source().equals(file.toString())
                                    && found.where().line() == line
                                    && found.severity().name().equalsIgnoreCase(expected.group(1))
                                    && found.rule().equals(expected.group(2))
                                    && found.message().contains(expected.group(3)))
                            .findFirst()
                            .ifPresentOrElse(left::remove, () -> missed.add(line + ": " + expected.group())));
        }

        assertThat(Stream.concat(missed.stream(), left.stream().map(found -> "unexpected " + found)))
                .isEmpty();
    }
}
