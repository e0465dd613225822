package org.plenum.formula;

import org.plenum.dictionary.Property;
import org.plenum.dictionary.SimpleType;
import org.plenum.dictionary.Value;
import org.plenum.problem.InputException;
import org.plenum.script.ScriptType;
import org.plenum.units.Quantity;
import org.plenum.units.Unit;

/** Translates between the dictionary's values and the script language's. */
public final class ScriptValues {
    private ScriptValues() {}

    public static ScriptType typeOf(SimpleType type) {
        return switch (type.kind()) {
            case BOOLEAN -> ScriptType.LOGICAL;
            case INTEGER -> ScriptType.INTEGER;
            case REAL -> ScriptType.REAL;
            case STRING, FILE -> ScriptType.STRING;
        };
    }

    /** Tells whether a value of one type may stand where the other is wanted. */
    public static boolean fits(ScriptType given, ScriptType wanted) {
        return given == wanted || (given == ScriptType.INTEGER && wanted == ScriptType.REAL);
    }

    /** Returns a single value as a script sees it. */
    public static Object toScript(Value value, String name) {
        if (value instanceof Value.Measure measure) {
            return measure.quantity().value();
        }
        if (value instanceof Value.Whole whole) {
            return whole.value();
        }
        if (value instanceof Value.Flag flag) {
            return flag.value();
        }
        if (value instanceof Value.Text text) {
            return text.text();
        }
        throw new InputException(name + " has several values. Name one of them.");
    }

    /** Returns a script's result as a value of the property; a number is taken to be in the given unit. */
    public static Value fromScript(Object result, Unit unit, Property property) {
        if (!(result instanceof Number number)) {
            return property.parse(result.toString());
        }
        try {
            return property.simpleType().of(new Quantity(number.doubleValue(), unit));
        } catch (InputException e) {
            throw new InputException(property.id() + ": " + e.problem());
        }
    }
}
