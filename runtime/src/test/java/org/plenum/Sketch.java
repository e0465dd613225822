package org.plenum;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.plenum.catalogue.Catalogue;

/** Makes small catalogues from fragments of XML. A fragment begins on line 1, so its line numbers are the file's. */
public final class Sketch {
    private static final String HEAD = "<catalogue xmlns='urn:plenum:iso16757' format='1' id='%s' version='1'"
            + " date='2026-01-01'><manufacturer name='Example'/>";

    private Sketch() {}

    /** Returns the text of a catalogue with these classes and series. */
    public static String text(String id, String body) {
        return HEAD.formatted(id) + body + "</catalogue>";
    }

    /** Writes a catalogue into a folder, as {@code ID.xml}. */
    public static Path write(Path folder, String id, String body) {
        try {
            return Files.writeString(folder.resolve(id + ".xml"), text(id, body));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    public static Catalogue read(Path folder, String body) {
        return Catalogues.read(write(folder, "sketch", body));
    }

    /** Returns a file of test-models/catalogues. */
    public static Path sample(String name) {
        return Path.of(System.getProperty("plenum.root"), "test-models", "catalogues", name);
    }
}
