package org.plenum.ifc.step;

import java.nio.charset.StandardCharsets;
import java.util.Optional;
import java.util.function.IntConsumer;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Moves through a source, and knows its tokens: blanks, comments, words, strings and entity numbers. */
final class Cursor {
    static final int END = -1;

    private static final int LONGEST_WORD = 400;
    private static final boolean[] STRUCTURAL = new boolean[256];

    /** What a word is made of, unless it has small letters or line breaks. */
    private static final boolean[] IN_PLAIN_WORD = new boolean[256];

    private static final int MOST_PLAIN_DIGITS = 9;

    static {
        IntStream.range(0, 'a').forEach(c -> IN_PLAIN_WORD[c] = isInWord(c));
        "()'/#=;\0".chars().forEach(c -> STRUCTURAL[c] = true);
    }

    /** None if the buffer has all the bytes. */
    private final @Nullable Source source;

    private final byte[] buffer;

    private long base;
    private int at;
    private int limit;

    /** Something other than what the encoding allows. The reader of the record adds the place. */
    static final class Malformed extends RuntimeException {
        private static final long serialVersionUID = 1;

        Malformed(String problem) {
            super(problem);
        }
    }

    Cursor(Source source, int bufferSize) {
        Optional<byte[]> all = source.inMemory();
        this.source = all.isPresent() ? null : source;
        this.buffer = all.orElseGet(() -> new byte[bufferSize]);
        this.limit = all.isPresent() ? buffer.length : 0;
    }

    Cursor(byte[] all) {
        this.source = null;
        this.buffer = all;
        this.limit = all.length;
    }

    long position() {
        return base + at;
    }

    void seek(long position) {
        if (source == null || (position >= base && position <= base + limit)) {
            at = (int) (position - base);
        } else {
            base = position;
            at = 0;
            limit = 0;
        }
    }

    int peek() {
        return at < limit ? buffer[at] & 0xFF : peek(0);
    }

    int peek(int ahead) {
        if (at + ahead >= limit && source != null) {
            base += at;
            at = 0;
            limit = source.read(base, buffer);
        }
        return at + ahead < limit ? buffer[at + ahead] & 0xFF : END;
    }

    int next() {
        int c = peek();
        at += c == END ? 0 : 1;
        return c;
    }

    /** Passes blanks and comments, and returns what follows without taking it. */
    int token() {
        while (true) {
            int c = peek();
            if (c > 0 && c <= ' ') {
                at++;
            } else if (c == '/' && peek(1) == '*') {
                at += 2;
                while (peek() != END && !(peek() == '*' && peek(1) == '/')) {
                    at++;
                }
                next();
                next();
            } else {
                return c;
            }
        }
    }

    /** Passes all that has no bearing on where a record ends. Most of a file's bytes go through this loop alone. */
    int structural() {
        while (peek() != END) {
            int i = at;
            while (i < limit && !STRUCTURAL[buffer[i] & 0xFF]) {
                i++;
            }
            at = i;
            if (i < limit) {
                return buffer[i];
            }
        }
        return END;
    }

    boolean accept(char expected) {
        boolean found = token() == expected;
        at += found ? 1 : 0;
        return found;
    }

    void expect(char expected) {
        if (!accept(expected)) {
            throw unexpected("'" + expected + "'");
        }
    }

    Malformed unexpected(String expected) {
        int c = peek();
        String found = c > ' ' && c <= '~' ? "'" + (char) c + "'" : "the byte " + c;
        return new Malformed("expected " + expected + " but found " + found);
    }

    /** Reads a keyword, a number or a literal with its dots, in capitals. It is empty if none stands here. */
    String word() {
        int end = plainWordEnd();
        if (end >= 0) {
            return take(end);
        }
        StringBuilder word = new StringBuilder();
        for (int c = peek(); isInWord(c) || isBreakInWord(c); c = peek()) {
            at++;
            if (c > ' ') {
                word.append((char) (c >= 'a' ? c - 'a' + 'A' : c));
            }
            if (word.length() > LONGEST_WORD) {
                throw new Malformed("a name or number is longer than " + LONGEST_WORD + " characters");
            }
        }
        return word.toString();
    }

    void passWord() {
        int end = plainWordEnd();
        if (end >= 0) {
            at = end;
        } else {
            word();
        }
    }

    /** Returns where the next word ends, if it is in the buffer and needs no care; or else -1. */
    private int plainWordEnd() {
        token();
        int end = at;
        while (end < limit && IN_PLAIN_WORD[buffer[end] & 0xFF]) {
            end++;
        }
        boolean isWhole = end < limit && !isInWord(buffer[end]) && !isBreakInWord(buffer[end]);
        return isWhole && end - at <= LONGEST_WORD ? end : -1;
    }

    /** Reads the digits after a number sign. */
    int entityNumber() {
        if (!isDigit(token())) {
            throw unexpected("an entity's number");
        }
        long number = 0;
        int end = Math.min(limit, at + MOST_PLAIN_DIGITS);
        while (at < end && isDigit(buffer[at])) {
            number = number * 10 + buffer[at++] - '0';
        }
        for (int c = peek(); isDigit(c) || isBreakInWord(c); c = peek()) {
            at++;
            number = c > ' ' ? number * 10 + c - '0' : number;
            if (number > Integer.MAX_VALUE) {
                throw new Malformed("an entity's number is above the limit of " + Integer.MAX_VALUE);
            }
        }
        return (int) number;
    }

    /** Passes a string with its quotes, and returns the bytes between them, one to a character. */
    String string() {
        int end = plainStringEnd(at + 1);
        if (end + 1 < limit && buffer[end] == '\'' && buffer[end + 1] != '\'') {
            at++;
            String text = take(end);
            at++;
            return text;
        }
        StringBuilder text = new StringBuilder();
        string(c -> text.append((char) c));
        return text.toString();
    }

    /**
     * Passes a record's values and its semicolon, if they are in the buffer and need no care, as nearly all do.
     *
     * @return the highest number that they refer to; or -1, if it has passed nothing
     */
    int passPlainValues() {
        byte[] bytes = buffer;
        int last = limit - 1;
        int highest = 0;
        int depth = 0;
        int i = at;
        while (i < last && (depth > 0 || bytes[i] == '(')) {
            byte c = bytes[i++];
            if (!STRUCTURAL[c & 0xFF]) {
                continue;
            }
            if (c == '#') {
                int number = 0;
                int first = i;
                for (; i < last && isDigit(bytes[i]); i++) {
                    number = number * 10 + bytes[i] - '0';
                }
                if (i == first || i - first > MOST_PLAIN_DIGITS || isBreakInWord(bytes[i])) {
                    break;
                }
                highest = Math.max(highest, number);
            } else if (c == '(') {
                depth++;
            } else if (c == ')' && depth > 1) {
                depth--;
            } else if (c == ')' && bytes[i] == ';') {
                at = i + 1;
                return highest;
            } else if (c == '\'') {
                i = plainStringEnd(i);
                if (i >= last || bytes[i++] != '\'') {
                    break;
                }
            } else {
                break;
            }
        }
        return -1;
    }

    /** Returns the place of the next apostrophe, or of a directive that may take one in, or the buffer's end. */
    private int plainStringEnd(int from) {
        int i = from;
        while (i < limit && buffer[i] != '\'' && !(buffer[i] == 'S' && buffer[i - 1] == '\\')) {
            i++;
        }
        return i;
    }

    private String take(int end) {
        String text = new String(buffer, at, end - at, StandardCharsets.ISO_8859_1);
        at = end;
        return text;
    }

    /** Passes a string with its quotes, and hands over the bytes between them. */
    void string(IntConsumer bytes) {
        at++;
        while (peek() != '\'' || peek(1) == '\'') {
            if (peek() == END) {
                throw new Malformed("a string is never closed");
            }
            for (int count = unitLength(); count > 0; count--) {
                bytes.accept(next());
            }
        }
        at++;
    }

    /** A directive is taken whole, so that its last backslash begins no other, and its apostrophe ends no string. */
    private int unitLength() {
        if (peek() != '\\') {
            return peek() == '\'' ? 2 : 1;
        }
        int letter = peek(1);
        if (letter == '\\') {
            return 2;
        }
        boolean isLong = (letter == 'X' && isDigit(peek(2))) || (letter == 'P' && peek(2) >= 'A' && peek(2) <= 'I');
        return (letter == 'S' && peek(2) == '\\') || (isLong && peek(3) == '\\') ? 4 : 1;
    }

    /** Writers that wrap their lines at a fixed width break words too. */
    private static boolean isBreakInWord(int c) {
        return c == '\n' || c == '\r';
    }

    private static boolean isDigit(int c) {
        return c >= '0' && c <= '9';
    }

    private static boolean isInWord(int c) {
        return (c >= 'A' && c <= 'Z')
                || isDigit(c)
                || (c >= 'a' && c <= 'z')
                || c == '.'
                || c == '-'
                || c == '+'
                || c == '_'
                || c == '!';
    }
}
