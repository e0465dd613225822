package org.plenum.ifc.bimserver;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.charset.CharacterCodingException;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * Cuts a STEP file into statements, spelled so that BIMserver reads them rightly. Its reader takes a line for a
 * statement, drops one that follows a comment, knows only UTF-8, and makes one apostrophe of two.
 */
final class Statements {
    private static final int END = -1;
    private static final int LONGEST_ESCAPE = 5;
    // What may follow a backslash in a string.
    private static final Pattern ESCAPE = Pattern.compile("\\\\|S\\\\[ -~]|P[A-I]\\\\|X[024]\\\\|X\\\\\\p{XDigit}{2}");

    private final InputStream in;
    private final byte[] buffer = new byte[1 << 16];
    private final StringBuilder text = new StringBuilder();
    private int position;
    private int limit;
    private int line = 1;
    private int firstLine = 1;
    private boolean ascii;

    Statements(InputStream in) {
        this.in = in;
    }

    /** Returns the next statement with its semicolon; nothing if the file ends first, or it is longer than allowed. */
    Optional<String> next(int longest) throws IOException {
        text.setLength(0);
        ascii = true;
        for (int c = read(); c != END && text.length() < longest; c = read()) {
            if (c == '/' && peek() == '*') {
                skipComment();
            } else if (c > ' ') {
                firstLine = text.isEmpty() ? line : firstLine;
                append(c);
                if (c == '\'') {
                    copyString(longest);
                } else if (c == ';') {
                    return Optional.of(ascii ? text.toString() : decode(text.toString()));
                }
            }
        }
        return Optional.empty();
    }

    /** Returns the line on which the last statement began. */
    int line() {
        return firstLine;
    }

    private void skipComment() throws IOException {
        read();
        int c = read();
        while (c != END && !(c == '*' && peek() == '/')) {
            c = read();
        }
        read();
    }

    private void copyString(int longest) throws IOException {
        for (int c = readUnwrapped(); c != END && text.length() < longest; c = readUnwrapped()) {
            if (c == '\'' && peek() == '\'') {
                read();
                text.append("\\X\\27");
            } else if (c == '\\') {
                copyEscape();
            } else {
                append(c);
                if (c == '\'') {
                    return;
                }
            }
        }
    }

    /** A backslash that starts no escape stands for itself, as in the paths that some exporters write. */
    private void copyEscape() throws IOException {
        fill(4 * LONGEST_ESCAPE);
        String ahead = new String(buffer, position, Math.min(4 * LONGEST_ESCAPE, limit - position), ISO_8859_1);
        Matcher escape = ESCAPE.matcher(ahead.replace("\r", "").replace("\n", ""));
        text.append('\\');
        if (escape.lookingAt()) {
            for (int i = 0; i < escape.end(); i++) {
                append(readUnwrapped());
            }
        } else {
            text.append('\\');
        }
    }

    private void append(int c) {
        ascii &= c < 0x80;
        text.append((char) c);
    }

    private static String decode(String latin1) {
        try {
            return UTF_8.newDecoder()
                    .decode(ByteBuffer.wrap(latin1.getBytes(ISO_8859_1)))
                    .toString();
        } catch (CharacterCodingException notUtf8) {
            return latin1;
        }
    }

    private int readUnwrapped() throws IOException {
        int c = read();
        while (c == '\r' || c == '\n') {
            c = read();
        }
        return c;
    }

    private int read() throws IOException {
        int c = peek();
        position += c == END ? 0 : 1;
        line += c == '\n' ? 1 : 0;
        return c;
    }

    private int peek() throws IOException {
        fill(1);
        return position < limit ? buffer[position] & 0xFF : END;
    }

    private void fill(int wanted) throws IOException {
        int left = limit - position;
        if (left < wanted) {
            System.arraycopy(buffer, position, buffer, 0, left);
            position = 0;
            limit = left + in.readNBytes(buffer, left, buffer.length - left);
        }
    }
}
