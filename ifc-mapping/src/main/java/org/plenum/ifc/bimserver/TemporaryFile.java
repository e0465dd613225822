package org.plenum.ifc.bimserver;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.function.Function;
import org.plenum.problem.FileProblems;

/** A model on its way to or from a server, in a file that only this user can read. */
record TemporaryFile(Path path) implements AutoCloseable {

    static TemporaryFile make() {
        try {
            Path path = Files.createTempFile("plenum", ".ifc");
            // For a transfer that Ctrl-C ends.
            path.toFile().deleteOnExit();
            return new TemporaryFile(path);
        } catch (IOException e) {
            throw FileProblems.writing(Path.of(System.getProperty("java.io.tmpdir"), "plenum.ifc"), e);
        }
    }

    /** Reads it as a stream, so that the result outlives the file and no message names it. */
    <T> T read(Function<InputStream, T> reader) {
        try (InputStream in = Files.newInputStream(path)) {
            return reader.apply(in);
        } catch (IOException e) {
            throw FileProblems.reading(path, e);
        }
    }

    @Override
    public void close() {
        path.toFile().delete();
    }
}
