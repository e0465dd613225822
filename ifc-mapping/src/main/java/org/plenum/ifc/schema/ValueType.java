package org.plenum.ifc.schema;

import java.util.List;

/**
 * What an attribute or a named type comes down to; for an aggregate, what its items come down to.
 *
 * @param width the most characters that a string may have
 * @param literals the values of an enumeration
 */
public record ValueType(Kind kind, int width, List<String> literals) {

    /** How a value is written. */
    public enum Kind {
        INTEGER,
        REAL,
        STRING,
        LOGICAL,
        ENUMERATION,
        /** An entity, a select or a binary. */
        OTHER
    }

    public ValueType {
        literals = List.copyOf(literals);
    }

    static ValueType of(Kind kind) {
        return new ValueType(kind, Integer.MAX_VALUE, List.of());
    }
}
