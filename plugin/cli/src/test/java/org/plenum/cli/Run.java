package org.plenum.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/** One run of the command line inside the test's own JVM. */
record Run(int status, String out, String err) {
    static final Path ROOT = Path.of(System.getProperty("plenum.root"));
    static final Path RADIATORS = catalogue("radiators.xml");

    static Path catalogue(String name) {
        return ROOT.resolve("test-models/catalogues").resolve(name);
    }

    /** Runs with these arguments; a list among them stands for its items. */
    static Run of(Object... arguments) {
        return with(Map.of(), arguments);
    }

    static Run with(Map<String, String> environment, Object... arguments) {
        StringWriter out = new StringWriter();
        StringWriter err = new StringWriter();
        String[] words = Stream.of(arguments).flatMap(Run::items).toArray(String[]::new);
        int status = Plenum.run(new Terminal(new PrintWriter(out), new PrintWriter(err), environment), words);
        return new Run(status, out.toString(), err.toString());
    }

    private static Stream<String> items(Object argument) {
        return argument instanceof List<?> list ? list.stream().flatMap(Run::items) : Stream.of(argument.toString());
    }

    /** Splits arguments that have no spaces in them. */
    static List<String> words(String line) {
        return List.of(line.split(" "));
    }

    Run done() {
        assertThat(status).as(err).isZero();
        return this;
    }

    JsonNode json() {
        try {
            return new ObjectMapper().readTree(out);
        } catch (JsonProcessingException e) {
            throw new AssertionError("not JSON: " + out + err, e);
        }
    }

    /** Checks that the run ended with this status and a single line, and returns that line. */
    String failure(int expected) {
        assertThat(status).as(out + err).isEqualTo(expected);
        assertThat(out).isEmpty();
        assertThat(err.lines()).hasSize(1);
        return err.strip();
    }
}
