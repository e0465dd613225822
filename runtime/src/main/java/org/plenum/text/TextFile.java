package org.plenum.text;

import static java.nio.charset.StandardCharsets.UTF_16BE;
import static java.nio.charset.StandardCharsets.UTF_16LE;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import org.plenum.problem.FileProblems;
import org.plenum.problem.InputException;
import org.plenum.problem.Location;

/** Reads a text file, however an editor has saved it. */
public final class TextFile {
    private static final int MOST_MEGABYTES = 256;
    private static final Charset WESTERN = Charset.forName("windows-1252");

    private TextFile() {}

    /** Reads UTF-8 or UTF-16, and otherwise Windows-1252. Every line end becomes a line feed. */
    public static String read(Path file) {
        byte[] bytes = bytes(file);
        return unicode(bytes).orElseGet(() -> normalised(new String(bytes, WESTERN)));
    }

    /** Reads the whole file, up to the size limit for text. */
    public static byte[] bytes(Path file) {
        try (InputStream in = Files.newInputStream(file)) {
            requireWithinLimit(Files.size(file), file.toString());
            return bytes(in, file.toString());
        } catch (IOException e) {
            throw FileProblems.reading(file, e);
        }
    }

    /** Reads a stream to its end, up to the same limit; a refusal calls it by the name. */
    public static byte[] bytes(InputStream in, String name) throws IOException {
        byte[] bytes = in.readNBytes((MOST_MEGABYTES << 20) + 1);
        requireWithinLimit(bytes.length, name);
        return bytes;
    }

    private static void requireWithinLimit(long size, String name) {
        if (size > MOST_MEGABYTES << 20) {
            throw new InputException(Location.of(name), "is larger than the limit of " + MOST_MEGABYTES + " MB.");
        }
    }

    /** Decodes UTF-8 or UTF-16, with or without a byte-order mark; empty if the bytes are neither. */
    public static Optional<String> unicode(byte[] bytes) {
        try {
            return Optional.of(normalised(unicodeForm(bytes)
                    .newDecoder()
                    .decode(ByteBuffer.wrap(bytes))
                    .toString()));
        } catch (CharacterCodingException e) {
            return Optional.empty();
        }
    }

    private static Charset unicodeForm(byte[] bytes) {
        if (bytes.length < 2) {
            return UTF_8;
        }
        int first = bytes[0] & 0xFF;
        int second = bytes[1] & 0xFF;
        if ((first == 0xFF && second == 0xFE) || (first != 0 && second == 0)) {
            return UTF_16LE;
        }
        return (first == 0xFE && second == 0xFF) || (first == 0 && second != 0) ? UTF_16BE : UTF_8;
    }

    private static String normalised(String text) {
        String unmarked = text.startsWith("\uFEFF") ? text.substring(1) : text;
        return unmarked.replace("\r\n", "\n").replace('\r', '\n');
    }
}
