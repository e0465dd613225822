package org.plenum.panel.choosing;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.plenum.problem.InputException;
import org.plenum.problem.Location;
import org.plenum.problem.OutsideException;

/** The catalogue files that were dropped on the page. Each lies alone in a folder, so that it can name no other file. */
final class Uploads implements AutoCloseable {
    private static final long MOST_BYTES = 1 << 30;
    private static final int MOST_NAME_BYTES = 200;

    private final List<Path> files = new ArrayList<>();
    private long received;

    synchronized Path keep(String name, byte[] content) {
        if (received + content.length > MOST_BYTES) {
            throw new InputException(
                    "a panel takes 1 GiB of files in all. Put them in the folder of catalogues instead.");
        }
        received += content.length;
        String plain = plain(name);
        try {
            Path file = Files.createTempDirectory("plenum-catalogue").resolve(plain);
            files.add(file);
            return Files.write(file, content);
        } catch (IOException e) {
            throw new OutsideException(Location.of(plain), "it could not be received: " + e.getMessage(), e);
        }
    }

    synchronized void discard(Path file) {
        files.remove(file);
        try {
            Files.deleteIfExists(file);
            Files.deleteIfExists(file.resolveSibling("").normalize());
        } catch (IOException e) {
            System.getLogger(Uploads.class.getName()).log(System.Logger.Level.WARNING, "could not delete " + file, e);
        }
    }

    @Override
    public synchronized void close() {
        List.copyOf(files).forEach(this::discard);
    }

    /** The name decides the format and which catalogue of a zip is meant, so it is kept as far as a file system allows. */
    private static String plain(String name) {
        String plain = name.replaceAll("(?s).*[/\\\\]", "")
                .replaceAll("[\\p{Cntrl}<>:\"|?*]", "_")
                .strip();
        if (plain.matches("\\.*") || plain.getBytes(StandardCharsets.UTF_8).length > MOST_NAME_BYTES) {
            throw new InputException("'" + name + "' cannot be the name of a catalogue's file.");
        }
        try {
            return Path.of(plain).toString();
        } catch (InvalidPathException notInThisLocale) {
            return plain.replaceAll("[^ -~]", "_");
        }
    }
}
