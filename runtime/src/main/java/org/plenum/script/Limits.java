package org.plenum.script;

/** What a script may use. GraalJS has no memory limit, so these bound memory as well as time. */
final class Limits {
    static final int CHARACTERS = 2_000_000;

    /** A step is about one operation, or four characters of a string that is made or read. */
    static final int STEPS = 10_000_000;

    static final int CALL_DEPTH = 100;
    static final int STRING_LENGTH = 10_000;
    static final String STRING_TOO_LONG = "the string is longer than " + STRING_LENGTH + " characters.";
    static final int ARRAY_LENGTH = 100_000;
    static final int DIMENSIONS = 7;

    /** How often reading a product's value may lead to yet another call. */
    static final int NESTED_CALLS = 32;

    /** These three keep the parsers, ours and that of GraalJS, within a thread's stack and their own limits. */
    static final int EXPRESSION_DEPTH = 200;

    static final int BLOCK_DEPTH = 50;
    static final int ARGUMENTS = 250;

    /** Beyond this a JavaScript number no longer holds every integer. */
    static final long INTEGER = (1L << 53) - 1;

    private Limits() {}
}
