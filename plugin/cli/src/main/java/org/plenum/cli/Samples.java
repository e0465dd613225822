package org.plenum.cli;

import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.net.URI;
import java.net.URISyntaxException;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;
import org.plenum.files.AtomicFile;
import org.plenum.problem.FileProblems;
import org.plenum.problem.InputException;
import org.plenum.problem.Location;

/** The files of test-models that come with the command. */
final class Samples {
    private static final String HOME = "/org/plenum/samples/";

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

    /** Returns the samples in a folder and below it, named as {@link #copyTo} takes them. */
    static String[] in(String folder) {
        try {
            URI address = Objects.requireNonNull(Samples.class.getResource(HOME + folder), folder)
                    .toURI();
            try (FileSystem jar =
                    address.getScheme().equals("jar") ? FileSystems.newFileSystem(address, Map.of()) : null) {
                return names(jar == null ? Path.of(address) : jar.getPath(HOME + folder), folder);
            }
        } catch (IOException | URISyntaxException e) {
            throw new IllegalStateException(e);
        }
    }

    private static String[] names(Path home, String folder) throws IOException {
        try (Stream<Path> files = Files.walk(home)) {
            return files.filter(Files::isRegularFile)
                    .map(file -> folder + "/" + home.relativize(file).toString().replace(File.separatorChar, '/'))
                    .toArray(String[]::new);
        }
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
        try (InputStream in = Samples.class.getResourceAsStream(HOME + sample)) {
            return Objects.requireNonNull(in, sample).readAllBytes();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
