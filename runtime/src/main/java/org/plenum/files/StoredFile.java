package org.plenum.files;

import java.io.InputStream;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;

/** A file on disk or in a zip. Its {@code toString} names it in a message. */
public sealed interface StoredFile permits BundledFile, DiskFile, ZippedFile {

    static StoredFile of(Path file) {
        return new DiskFile(file);
    }

    /** Returns the files in it, by name, if it is a zip on disk. */
    Optional<List<StoredFile>> contents();

    /** Returns its name with the folders before it, as far as they are known, separated by slashes. */
    String path();

    /** Opens it for reading; the caller closes the stream. */
    InputStream open();

    /** Reads it whole, up to the size limit for text. */
    byte[] bytes();

    /**
     * Finds a file by its name relative to this one. It may lie in a folder above, but not outside a zip.
     *
     * @throws InputException if there is none
     */
    StoredFile sibling(String name);

    /**
     * Finds a file in this one's folder or below.
     *
     * @throws InputException if there is none, or if the name leads outside
     */
    StoredFile inFolder(String name);
}
