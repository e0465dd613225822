package org.plenum.dictionary;

import java.util.List;
import java.util.Map;
import org.plenum.problem.Candidates;
import org.plenum.problem.InputException;
import org.plenum.text.Names;
import org.plenum.units.Quantity;
import org.plenum.units.Range;
import org.plenum.units.Unit;

/**
 * The type of a single value. A number with a unit is a measure or a currency; a type with codes is a coded one.
 *
 * @param range the unit and the limits of a number
 * @param codes the only values allowed, with their names; empty if the list of values is open
 * @param otherUnits units in which the number is also commonly shown
 */
public record SimpleType(Kind kind, Range range, Map<String, Translated> codes, List<Unit> otherUnits)
        implements DataType {

    /** From here on, a number that has been read may have lost its last digit. */
    private static final double FIRST_INEXACT = 0x1p53;

    /** What the value is. */
    public enum Kind {
        BOOLEAN,
        STRING,
        INTEGER,
        REAL,
        /** The name of a file beside the catalogue. */
        FILE
    }

    public SimpleType {
        codes = Names.inOrder(codes);
        otherUnits = List.copyOf(otherUnits);
    }

    public Unit unit() {
        return range.unit();
    }

    public boolean isNumber() {
        return kind == Kind.INTEGER || kind == Kind.REAL;
    }

    /** Reads a value as a person writes it. A number may have any fitting unit, and is given in this type's. */
    public Value parse(String written) {
        String text = written.strip();
        return switch (kind) {
            case BOOLEAN -> flag(text);
            case STRING, FILE -> new Value.Text(code(text));
            case INTEGER, REAL -> of(Quantity.parse(text, unit()));
        };
    }

    /** Returns the quantity as a value of this type, or refuses it. */
    public Value of(Quantity given) {
        Quantity quantity = given.in(unit());
        if (!range.contains(quantity)) {
            throw new InputException(quantity + " is outside the range, which is " + range + ".");
        }
        if (kind == Kind.REAL) {
            return new Value.Measure(quantity);
        }
        if (Math.abs(quantity.value()) >= FIRST_INEXACT) {
            throw new InputException(quantity + " is too large for a whole number. Make it a string.");
        }
        long whole = (long) quantity.value();
        if ((double) whole != quantity.value()) {
            throw new InputException(quantity + " is not a whole number.");
        }
        return new Value.Whole(Long.parseLong(code(Long.toString(whole))), unit());
    }

    private String code(String text) {
        if (codes.isEmpty() || codes.containsKey(text)) {
            return text;
        }
        return codes.keySet().stream()
                .filter(code -> Names.same(code, text))
                .findFirst()
                .orElseThrow(() -> new InputException(
                        "'" + text + "' is not one of its codes: " + Candidates.near(text, codes.keySet()) + "."));
    }

    private static Value flag(String text) {
        return switch (Names.key(text)) {
            case "true", "yes", "1" -> new Value.Flag(true);
            case "false", "no", "0" -> new Value.Flag(false);
            default -> throw new InputException("'" + text + "' is neither true nor false.");
        };
    }
}
