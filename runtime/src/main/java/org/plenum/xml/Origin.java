package org.plenum.xml;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.Objects;
import org.plenum.files.StoredFile;

/** Where a file's bytes come from. Two origins are equal if they are the same file under the same name. */
sealed interface Origin {
    /** Returns the name for messages. */
    String name();

    byte[] bytes();

    /** Returns the file that this one refers to by a relative name. */
    Origin sibling(String relative);

    record Stored(StoredFile file) implements Origin {
        @Override
        public String name() {
            return file.toString();
        }

        @Override
        public byte[] bytes() {
            return file.bytes();
        }

        @Override
        public Origin sibling(String relative) {
            return new Stored(file.sibling(relative));
        }
    }

    /** A text that is about to be saved as the file. */
    record Unsaved(String text, String name, StoredFile file) implements Origin {
        @Override
        public byte[] bytes() {
            return text.getBytes(StandardCharsets.UTF_8);
        }

        @Override
        public Origin sibling(String relative) {
            return new Stored(file.sibling(relative));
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
