package org.plenum.bimserver.plugin;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;

/** The folder through which the server and the worker talk. The server reads only so much of what is in it. */
record Job(Path folder) implements AutoCloseable {
    private static final int MOST_OF_A_LINE = 1000;
    private static final int MOST_OF_A_REPORT = 4 << 20;

    static Job in(Path parent) throws IOException {
        return new Job(Files.createTempDirectory(Files.createDirectories(parent), "job")
                .toAbsolutePath());
    }

    Path model() {
        return folder.resolve("model.ifc");
    }

    /** It exists only if a value changed. */
    Path changedModel() {
        return folder.resolve("changed.ifc");
    }

    /** One line: what was found, or why the model was refused. */
    Path summary() {
        return folder.resolve("summary.txt");
    }

    Path details() {
        return folder.resolve("details.txt");
    }

    Path json() {
        return folder.resolve("report.json");
    }

    Path log() {
        return folder.resolve("worker.log");
    }

    String readSummary() throws IOException {
        return start(summary(), MOST_OF_A_LINE, "...");
    }

    String readLog() throws IOException {
        return start(log(), MOST_OF_A_LINE, "...").strip();
    }

    String readDetails() throws IOException {
        return start(
                details(), MOST_OF_A_REPORT, "\nThe rest is cut off. Run plenum recalc --dry-run on this revision.");
    }

    /** Half of it would be of no use. */
    Optional<byte[]> readJson() throws IOException {
        return Files.size(json()) > MOST_OF_A_REPORT ? Optional.empty() : Optional.of(Files.readAllBytes(json()));
    }

    private static String start(Path file, int bytes, String ifCut) throws IOException {
        try (InputStream in = Files.newInputStream(file)) {
            return new String(in.readNBytes(bytes), UTF_8) + (in.read() < 0 ? "" : ifCut);
        }
    }

    @Override
    public void close() {
        delete(folder);
    }

    /** Deletes as much of a folder as it can. */
    static void delete(Path path) {
        File[] children = Files.isSymbolicLink(path) ? null : path.toFile().listFiles();
        if (children != null) {
            for (File child : children) {
                delete(child.toPath());
            }
        }
        path.toFile().delete();
    }
}
