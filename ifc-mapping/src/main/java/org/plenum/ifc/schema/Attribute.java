package org.plenum.ifc.schema;

/**
 * An attribute that has a place in an entity's record.
 *
 * @param index its place, counted from 0
 */
public record Attribute(String name, int index, ValueType type, Presence presence, boolean aggregate) {

    /** Whether a record gives a value. */
    public enum Presence {
        REQUIRED,
        OPTIONAL,
        /** A subtype calculates it, so the record holds a star. */
        DERIVED
    }
}
