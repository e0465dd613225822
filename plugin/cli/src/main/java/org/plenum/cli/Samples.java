package org.plenum.cli;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Objects;
import org.plenum.files.AtomicFile;
import org.plenum.problem.FileProblems;
import org.plenum.problem.InputException;
import org.plenum.problem.Location;

/** The files of test-models that come with the command. */
final class Samples {
    private Samples() {}

    /** Copies samples into a folder, {@code buildings/house.ifc} as {@code house.ifc}, unless one would replace a file that differs. */
    static void copyTo(Path folder, String... samples) {
        Map<Path, byte[]> copies = new LinkedHashMap<>();
        for (String sample : samples) {
            copies.put(folder.resolve(sample.substring(sample.indexOf('/') + 1)), bytes(sample));
        }
        copies.forEach(Samples::requireNothingLost);
        try {
            Files.createDirectories(folder.toAbsolutePath());
            for (Path file : copies.keySet()) {
                Files.createDirectories(file.toAbsolutePath().getParent());
            }
        } catch (FileAlreadyExistsException e) {
            throw new InputException(Location.of(folder.toString()), "this is a file. Name a folder.", e);
        } catch (IOException e) {
            throw FileProblems.writing(folder, e);
        }
        copies.forEach((file, bytes) -> AtomicFile.write(file, out -> out.write(bytes)));
    }

    private static void requireNothingLost(Path file, byte[] sample) {
        try {
            if (Files.exists(file)
                    && !(Files.size(file) == sample.length && Arrays.equals(Files.readAllBytes(file), sample))) {
                throw new InputException(
                        Location.of(file.toString()),
                        "this differs from the sample of that name. Move it, or name another folder with -o.");
            }
        } catch (IOException e) {
            throw FileProblems.reading(file, e);
        }
    }

    private static byte[] bytes(String sample) {
        try (InputStream in = Samples.class.getResourceAsStream("/org/plenum/samples/" + sample)) {
            return Objects.requireNonNull(in, sample).readAllBytes();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
