package org.plenum.ifc.step;

import java.util.ArrayList;
import java.util.HexFormat;
import java.util.List;

/** Parses the values of one record. */
final class RecordParser {
    private static final int DEEPEST = 32;
    private static final int EXACT_DIGITS = 15;

    private final Cursor cursor;

    RecordParser(Cursor cursor) {
        this.cursor = cursor;
    }

    /** Parses the entity whose number sign is at that position, and leaves the cursor after its semicolon. */
    List<StepValue> entityAt(long position) {
        cursor.seek(position);
        cursor.expect('#');
        cursor.entityNumber();
        cursor.expect('=');
        cursor.passWord();
        return parameters();
    }

    /** Parses what follows a keyword, up to and including the semicolon. */
    List<StepValue> parameters() {
        List<StepValue> values = list(0);
        cursor.expect(';');
        return values;
    }

    private List<StepValue> list(int depth) {
        if (depth > DEEPEST) {
            throw new Cursor.Malformed("brackets are nested deeper than the limit of " + DEEPEST);
        }
        cursor.expect('(');
        List<StepValue> values = new ArrayList<>();
        if (!cursor.accept(')')) {
            do {
                values.add(value(depth));
            } while (cursor.accept(','));
            cursor.expect(')');
        }
        return values;
    }

    private StepValue value(int depth) {
        return switch (cursor.token()) {
            case '(' -> new StepValue.Aggregate(list(depth + 1));
            case '$', '*' -> cursor.next() == '$' ? StepValue.Absent.UNSET : StepValue.Absent.DERIVED;
            case '#' -> {
                cursor.next();
                yield new StepValue.Reference(cursor.entityNumber());
            }
            case '\'' -> new StepValue.Text(cursor.string());
            case '"' -> binary();
            default -> word(depth);
        };
    }

    private StepValue binary() {
        cursor.next();
        StringBuilder digits = new StringBuilder();
        while (HexFormat.isHexDigit(cursor.token())) {
            digits.append((char) cursor.next());
        }
        cursor.expect('"');
        return new StepValue.Binary(digits.toString());
    }

    private StepValue word(int depth) {
        String word = cursor.word();
        if (word.isEmpty()) {
            throw cursor.unexpected("a value");
        }
        if (word.length() > 2 && word.startsWith(".") && word.endsWith(".")) {
            return new StepValue.Literal(word.substring(1, word.length() - 1));
        }
        if (!Character.isLetter(word.charAt(0)) || cursor.token() != '(') {
            return number(word);
        }
        List<StepValue> inner = list(depth + 1);
        if (inner.size() > 1) {
            throw new Cursor.Malformed(word + " takes one value, not " + inner.size());
        }
        return new StepValue.Typed(word, inner.isEmpty() ? StepValue.Absent.UNSET : inner.get(0));
    }

    /** Up to 15 digits and their power of ten are exact as doubles, so that one division rounds as the JDK would. */
    private static double real(String word) {
        boolean negative = word.charAt(0) == '-';
        long digits = 0;
        double power = 0;
        int count = 0;
        for (int i = negative ? 1 : 0; i < word.length(); i++) {
            char c = word.charAt(i);
            if (c == '.' && power == 0 && count > 0) {
                power = 1;
            } else if (c >= '0' && c <= '9' && ++count <= EXACT_DIGITS) {
                digits = digits * 10 + c - '0';
                power *= 10;
            } else {
                return Double.parseDouble(word);
            }
        }
        return digits / (negative ? -power : power);
    }

    private static StepValue number(String word) {
        try {
            if (word.indexOf('.') < 0 && word.indexOf('E') < 0) {
                return new StepValue.Whole(Long.parseLong(word));
            }
            double value = real(word);
            if (Double.isFinite(value) && !Character.isLetter(word.charAt(word.length() - 1))) {
                return new StepValue.Real(value);
            }
        } catch (NumberFormatException e) {
            throw new Cursor.Malformed(word + " is not a value");
        }
        throw new Cursor.Malformed(word + " is not a finite number");
    }
}
