package org.plenum.text;

import static java.nio.charset.StandardCharsets.UTF_16BE;
import static java.nio.charset.StandardCharsets.UTF_16LE;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.Charset;
import java.nio.charset.CharsetEncoder;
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
    private static final char UNDECODED = '\uFFFD';
    private static final int LAST_ASCII = 0x7F;

    private TextFile() {}

    /** Reads UTF-8 or UTF-16, and otherwise Windows-1252, but no mixture. Every line end becomes a line feed. */
    public static String read(Path file) {
        byte[] bytes = bytes(file);
        return unicode(bytes).orElseGet(() -> western(bytes, file.toString()));
    }

    /** Decodes Windows-1252, but refuses UTF-8 with a stray byte, which that would garble; a refusal calls it by the name. */
    public static String western(byte[] bytes, String name) {
        String asUtf8 = normalised(new String(bytes, UTF_8));
        if (isPartlyUtf8(asUtf8)) {
            long line =
                    asUtf8.substring(0, asUtf8.indexOf(UNDECODED) + 1).lines().count();
            throw new InputException(
                    Location.of(name, Math.toIntExact(line)),
                    "a character on this line is not UTF-8, as the rest of the file is. Type it again, and save "
                            + "the file as UTF-8.");
        }
        return normalised(new String(bytes, WESTERN));
    }

    /** Western text can be valid UTF-8 by chance, as the end of „Maß“ is, but seldom, and not for a western letter. */
    private static boolean isPartlyUtf8(String asUtf8) {
        CharsetEncoder western = WESTERN.newEncoder();
        long undecoded = asUtf8.chars().filter(c -> c == UNDECODED).count();
        long decoded = asUtf8.codePoints().filter(c -> c > LAST_ASCII).count() - undecoded;
        return decoded > undecoded || asUtf8.chars().anyMatch(c -> c > LAST_ASCII && western.canEncode((char) c));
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

    /** Refuses a size in bytes that is too much for text, before anything is read. */
    public static void requireWithinLimit(long size, String name) {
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
