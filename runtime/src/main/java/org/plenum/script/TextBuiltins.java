package org.plenum.script;

import static org.plenum.script.ScriptType.INTEGER;
import static org.plenum.script.ScriptType.REAL;
import static org.plenum.script.ScriptType.STRING;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.List;
import java.util.Locale;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.plenum.problem.InputException;

/** The built-in functions for strings and decimal digits. Positions count characters from 1. */
final class TextBuiltins {
    /** The position that stands for the end of any string. */
    static final long END = Limits.INTEGER;

    /** {@code s(from:to)}. Like the next, it has a name that no script can write. */
    static final Builtin PART =
            pure("a part(STRING, INTEGER, INTEGER)", STRING, a -> part(text(a, 0), whole(a, 1), whole(a, 2)));

    /** {@code s(from:to) = value} */
    static final Builtin OVERWRITE = pure(
            "a change(STRING, INTEGER, INTEGER, STRING)",
            STRING,
            a -> overwrite(text(a, 0), whole(a, 1), whole(a, 2), text(a, 3)));

    private static final int MOST_DECIMALS = 20;

    private TextBuiltins() {}

    static List<Builtin> all() {
        return List.of(
                PART,
                OVERWRITE,
                Builtin.of("SUBSTRING(STRING, INTEGER, INTEGER)", STRING, PART.body()),
                pure("SUBSTRING(STRING, INTEGER)", STRING, a -> part(text(a, 0), whole(a, 1), END)),
                pure("LEN(STRING)", INTEGER, a -> length(text(a, 0))),
                pure("LEN_TRIM(STRING)", INTEGER, a -> length(trimmed(text(a, 0)))),
                pure("TRIM(STRING)", STRING, a -> trimmed(text(a, 0))),
                pure("ADJUSTL(STRING)", STRING, a -> text(a, 0).stripLeading()),
                pure("UPPER(STRING)", STRING, a -> text(a, 0).toUpperCase(Locale.ROOT)),
                pure("LOWER(STRING)", STRING, a -> text(a, 0).toLowerCase(Locale.ROOT)),
                pure("INDEX(STRING, STRING)", INTEGER, a -> position(text(a, 0), text(a, 1))),
                pure("REPLACE(STRING, STRING, STRING)", STRING, a -> replaced(text(a, 0), text(a, 1), text(a, 2))),
                pure("REPEAT(STRING, INTEGER)", STRING, a -> repeated(text(a, 0), whole(a, 1))),
                pure(
                        "CONCAT(VALUE...)",
                        STRING,
                        a -> a.stream().map(Conversions::text).collect(Collectors.joining())),
                pure("PAD_LEFT(VALUE, INTEGER)", STRING, a -> paddedLeft(a.get(0), whole(a, 1), " ")),
                pure("PAD_LEFT(VALUE, INTEGER, STRING)", STRING, a -> paddedLeft(a.get(0), whole(a, 1), text(a, 2))),
                pure("PAD_RIGHT(VALUE, INTEGER)", STRING, a -> paddedRight(text(a, 0), whole(a, 1), " ")),
                pure(
                        "PAD_RIGHT(VALUE, INTEGER, STRING)",
                        STRING,
                        a -> paddedRight(text(a, 0), whole(a, 1), text(a, 2))),
                pure("CHAR(INTEGER)", STRING, a -> character(whole(a, 0))),
                pure("ICHAR(STRING)", INTEGER, a ->
                        (long) oneCharacter(text(a, 0), "ICHAR").codePointAt(0)),
                pure("TEXT(VALUE)", STRING, a -> text(a, 0)),
                pure("TEXT(REAL, INTEGER)", STRING, a -> rounded(a).toPlainString()),
                pure("ROUND(REAL, INTEGER)", REAL, a -> rounded(a).doubleValue()),
                pure("INT(STRING)", INTEGER, a -> Conversions.single(a.get(0), INTEGER, () -> "the argument of INT")),
                pure("REAL(STRING)", REAL, a -> Conversions.single(a.get(0), REAL, () -> "the argument of REAL")));
    }

    private static Builtin pure(String form, ScriptType result, Function<List<Object>, Object> function) {
        return Builtin.of(form, result, new Builtin.Pure(function));
    }

    private static String text(List<Object> arguments, int index) {
        return Conversions.text(arguments.get(index));
    }

    private static long whole(List<Object> arguments, int index) {
        return (Long) arguments.get(index);
    }

    private static long length(String text) {
        return text.codePointCount(0, text.length());
    }

    private static String trimmed(String text) {
        int end = text.length();
        while (end > 0 && text.charAt(end - 1) == ' ') {
            end--;
        }
        return text.substring(0, end);
    }

    /** What lies past the end is left out, since Fortran would have blanks there. */
    private static String part(String text, long from, long to) {
        refuseBeforeStart(from);
        long last = Math.min(to, length(text));
        return from > last
                ? ""
                : text.substring(text.offsetByCodePoints(0, (int) from - 1), text.offsetByCodePoints(0, (int) last));
    }

    private static void refuseBeforeStart(long position) {
        if (position < 1) {
            throw new InputException("a string has no position " + position + ". Positions count from 1.");
        }
    }

    private static String overwrite(String text, long from, long to, String value) {
        refuseBeforeStart(from);
        if (to < from) {
            return text;
        }
        String head = paddedRight(part(text, 1, from - 1), from - 1, " ");
        return to == END
                ? head + value
                : head + paddedRight(part(value, 1, to - from + 1), to - from + 1, " ") + part(text, to + 1, END);
    }

    private static long position(String text, String sought) {
        int index = text.indexOf(sought);
        return index < 0 ? 0 : text.codePointCount(0, index) + 1L;
    }

    private static String replaced(String text, String old, String replacement) {
        if (old.isEmpty()) {
            throw new InputException("REPLACE needs something to look for, not an empty string.");
        }
        int times = (text.length() - text.replace(old, "").length()) / old.length();
        refuseLonger(text.length() + (double) times * (replacement.length() - old.length()));
        return text.replace(old, replacement);
    }

    private static String repeated(String text, long times) {
        if (times < 0) {
            throw new InputException("a string cannot be repeated " + times + " times.");
        }
        refuseLonger((double) times * text.length());
        return text.isEmpty() ? text : text.repeat((int) times);
    }

    /** Refuses before the string is made, as afterwards it may have taken all memory. */
    private static void refuseLonger(double length) {
        if (length > Limits.STRING_LENGTH) {
            throw new InputException(Limits.STRING_TOO_LONG);
        }
    }

    private static String paddedLeft(Object value, long width, String fill) {
        String text = Conversions.text(value);
        String padding = padding(text, width, fill);
        boolean signFirst = value instanceof Number && text.startsWith("-") && fill.equals("0");
        return signFirst ? "-" + padding + text.substring(1) : padding + text;
    }

    private static String paddedRight(String text, long width, String fill) {
        return text + padding(text, width, fill);
    }

    private static String padding(String text, long width, String fill) {
        return repeated(oneCharacter(fill, "padding"), Math.max(0, width - length(text)));
    }

    private static String oneCharacter(String text, String user) {
        if (length(text) != 1) {
            throw new InputException(user + " needs one character, not '" + text + "'.");
        }
        return text;
    }

    private static String character(long code) {
        if (code < 0 || code > Character.MAX_CODE_POINT || Character.getType((int) code) == Character.SURROGATE) {
            throw new InputException("no character has the code " + code + ".");
        }
        return Character.toString((int) code);
    }

    /** Rounds the digits that a person would see, so that 2.675 gives 2.68 although its double lies just below. */
    private static BigDecimal rounded(List<Object> arguments) {
        long decimals = whole(arguments, 1);
        if (Math.abs(decimals) > MOST_DECIMALS) {
            throw new InputException(
                    "a number is rounded to at most " + MOST_DECIMALS + " places, not " + decimals + ".");
        }
        return new BigDecimal(arguments.get(0).toString()).setScale((int) decimals, RoundingMode.HALF_UP);
    }
}
