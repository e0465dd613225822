package org.plenum.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;

/** Runs src/test/python/judge, which looks at models with IfcOpenShell, in a virtual environment under target. */
final class Judge {
    static final Path DATA = Path.of(System.getProperty("plenum.data")).toAbsolutePath();
    private static final Path SOURCES = Run.ROOT.resolve("plugin/cli/src/test/python");
    private static final Path ENVIRONMENT = Run.ROOT.resolve("plugin/cli/target/judge-venv");
    private static final boolean WINDOWS = System.getProperty("os.name").startsWith("Windows");
    private static final Path PYTHON = ENVIRONMENT.resolve(WINDOWS ? "Scripts/python.exe" : "bin/python");
    private static final int MOST_MINUTES = 10;

    private Judge() {}

    /** Returns the added {@code products}, and the {@code faults} by their kind. */
    static JsonNode verdict(Path before, Path after) throws IOException {
        return new ObjectMapper().readTree(module("judge", before, after, DATA.resolve("psets")));
    }

    /** Checks that the edit has no fault, and returns the products that it added. */
    static JsonNode approved(Path before, Path after) throws IOException {
        JsonNode verdict = verdict(before, after);
        assertThat(verdict.required("faults"))
                .isNotEmpty()
                .allSatisfy(faults -> assertThat(faults).isEmpty());
        return verdict.required("products");
    }

    /** Runs a Python module, which must succeed, and returns what it prints. */
    static String module(Object... nameAndArguments) throws IOException {
        install();
        return run(Stream.concat(Stream.of(PYTHON, "-m"), Stream.of(nameAndArguments))
                .toArray());
    }

    private static synchronized void install() throws IOException {
        Path wanted = SOURCES.resolve("requirements.txt");
        Path installed =
                ENVIRONMENT.resolve("installed-" + Files.readString(wanted).hashCode());
        if (!Files.exists(PYTHON)) {
            run(WINDOWS ? "python" : "python3", "-m", "venv", "--clear", ENVIRONMENT);
        }
        if (!Files.exists(installed)) {
            run(PYTHON, "-m", "pip", "install", "--quiet", "--requirement", wanted);
            Files.copy(wanted, installed);
        }
    }

    private static String run(Object... command) throws IOException {
        Path out = Files.createTempFile("judge", ".out");
        Path err = Files.createTempFile("judge", ".err");
        ProcessBuilder builder = new ProcessBuilder(
                        Stream.of(command).map(Object::toString).toList())
                .directory(SOURCES.toFile())
                .redirectOutput(out.toFile())
                .redirectError(err.toFile());
        Process process = builder.start();
        try {
            assertThat(process.waitFor(MOST_MINUTES, TimeUnit.MINUTES))
                    .as("%s ends", builder.command())
                    .isTrue();
            String printed = Files.readString(out);
            assertThat(process.exitValue())
                    .as("%s%n%s%s", builder.command(), printed, Files.readString(err))
                    .isZero();
            return printed;
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw new AssertionError(e);
        } finally {
            process.destroyForcibly();
            Files.delete(out);
            Files.delete(err);
        }
    }
}
