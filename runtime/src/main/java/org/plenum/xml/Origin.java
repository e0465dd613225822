package org.plenum.xml;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.Objects;
import org.plenum.problem.InputException;
import org.plenum.text.TextFile;

/** Where a file's bytes come from. Two origins are equal if they are the same file under the same name. */
sealed interface Origin {
    /** Returns the name for messages. */
    String name();

    byte[] bytes();

    /** Returns the file that this one refers to by a relative name. */
    Origin sibling(String relative);

    record OnDisk(Path file) implements Origin {
        @Override
        public String name() {
            return file.toString();
        }

        @Override
        public byte[] bytes() {
            return TextFile.bytes(file);
        }

        @Override
        public Origin sibling(String relative) {
            try {
                Path name = Path.of(relative.replace('\\', '/'));
                Path sibling = file.resolveSibling(name).normalize();
                if (name.isAbsolute() || !Files.isRegularFile(sibling)) {
                    throw new InputException("there is no file '" + relative + "'. Name it relative to this one.");
                }
                return new OnDisk(sibling);
            } catch (InvalidPathException e) {
                throw new InputException("'" + relative + "' is not a file name.");
            }
        }
    }

    /** A part of the built-in dictionary. */
    record BuiltIn(String file) implements Origin {
        @Override
        public String name() {
            return "built-in " + file;
        }

        @Override
        public byte[] bytes() {
            try (InputStream in =
                    Objects.requireNonNull(Origin.class.getResourceAsStream("dictionary/" + file), file)) {
                return in.readAllBytes();
            } catch (IOException e) {
                throw new UncheckedIOException(e);
            }
        }

        @Override
        public Origin sibling(String relative) {
            return new BuiltIn(relative);
        }
    }
}
