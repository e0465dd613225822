package org.plenum.ifc.step;

import java.util.function.IntConsumer;

/** Moves through a source, and knows its tokens: blanks, comments, words, strings and entity numbers. */
final class Cursor {
    static final int END = -1;

    private static final int LONGEST_WORD = 400;
    private static final boolean[] STRUCTURAL = new boolean[256];

    static {
        "()'/#=;\0".chars().forEach(c -> STRUCTURAL[c] = true);
    }

    private final Source source;
    private final byte[] buffer;
    private final StringBuilder word = new StringBuilder();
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
        this.source = source;
        this.buffer = new byte[bufferSize];
    }

    long position() {
        return base + at;
    }

    void seek(long position) {
        if (position >= base && position <= base + limit) {
            at = (int) (position - base);
        } else {
            base = position;
            at = 0;
            limit = 0;
        }
    }

    int peek() {
        return peek(0);
    }

    int peek(int ahead) {
        if (at + ahead >= limit) {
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
        token();
        word.setLength(0);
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

    /** Reads the digits after a number sign. */
    int entityNumber() {
        if (!isDigit(token())) {
            throw unexpected("an entity's number");
        }
        long number = 0;
        for (int c = peek(); isDigit(c) || isBreakInWord(c); c = peek()) {
            at++;
            number = c > ' ' ? number * 10 + c - '0' : number;
            if (number > Integer.MAX_VALUE) {
                throw new Malformed("an entity's number is above the limit of " + Integer.MAX_VALUE);
            }
        }
        return (int) number;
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
