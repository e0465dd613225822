package org.plenum.fuzz;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.plenum.problem.InputException;

/** What {@code fuzz/run} and Jazzer call. */
public final class Fuzzing {

    private static @Nullable Target target;

    private Fuzzing() {}

    /** Writes the seeds of the named target into a folder. */
    public static void main(String[] arguments) throws IOException {
        List<String> seeds = Target.named(arguments[0]).seeds();
        Path corpus = Files.createDirectories(Path.of(arguments[1]));
        for (int i = 0; i < seeds.size(); i++) {
            Files.writeString(corpus.resolve("seed-" + i), seeds.get(i));
        }
    }

    public static void fuzzerInitialize(String[] arguments) {
        target = Target.named(arguments[0]);
    }

    public static void fuzzerTestOneInput(byte[] input) throws IOException {
        accepts(Objects.requireNonNull(target), input);
    }

    static boolean accepts(Target target, byte[] input) throws IOException {
        try {
            target.use(input);
            return true;
        } catch (InputException refused) {
            return false;
        }
    }
}
