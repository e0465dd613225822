package org.plenum.script;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * One case of a {@code .cases} file: {@code === title}, then a script, then lines {@code ? formula -> result} or, for a
 * script that does not compile, a line {@code fault LINE: message} for each of its faults.
 */
record Case(String title, String script, List<String> questions, List<String> faults) {

    static Stream<Case> in(String file) {
        try (InputStream in = Case.class.getResourceAsStream(file + ".cases")) {
            return Stream.of(new String(in.readAllBytes(), StandardCharsets.UTF_8).split("(?m)^=== "))
                    .skip(1)
                    .map(text -> of(text.strip().lines().toList()));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private static Case of(List<String> lines) {
        String script = lines.stream()
                .skip(1)
                .takeWhile(line -> !line.startsWith("? ") && !line.startsWith("fault "))
                .collect(Collectors.joining("\n"));
        return new Case(lines.get(0), script, after("? ", lines), after("fault ", lines));
    }

    private static List<String> after(String start, List<String> lines) {
        return lines.stream()
                .filter(line -> line.startsWith(start))
                .map(line -> line.substring(start.length()))
                .toList();
    }

    @Override
    public String toString() {
        return title;
    }
}
