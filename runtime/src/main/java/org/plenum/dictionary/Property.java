package org.plenum.dictionary;

import java.util.List;
import org.plenum.problem.InputException;
import org.plenum.units.Range;

/**
 * The definition of a property.
 *
 * @param id its code: the name by which formulas, options and JSON refer to it
 * @param definedIn the class that defines it
 * @param conditions what a dynamic property depends on, in the order of its function's parameters; otherwise empty
 */
public record Property(
        String id,
        String definedIn,
        Role role,
        DataType type,
        List<Condition> conditions,
        Identity identity,
        Terms terms) {

    /** A parameter in a function's specification: a state property, and the unit and range in which it is taken. */
    public record Condition(Property property, Range range) {}

    public Property {
        conditions = List.copyOf(conditions);
    }

    /** Returns the preferred name in that language. */
    public String name(String language) {
        return terms.name().in(language);
    }

    /** Returns the type of a property that takes a single value, and refuses any other property. */
    public SimpleType simpleType() {
        if (type instanceof SimpleType simple) {
            return simple;
        }
        throw new InputException(id + " has several values. Name one of them.");
    }

    /** Reads a single value of this property; a refusal names the property. */
    public Value parse(String text) {
        SimpleType simple = simpleType();
        try {
            return simple.parse(text);
        } catch (InputException e) {
            throw new InputException(id + ": " + e.problem());
        }
    }
}
