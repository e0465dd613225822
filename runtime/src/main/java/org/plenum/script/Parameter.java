package org.plenum.script;

import java.util.OptionalInt;

/**
 * A parameter of a function.
 *
 * @param arrayLength the number of elements, if the parameter is an array
 */
public record Parameter(String name, ScriptType type, Mode mode, OptionalInt arrayLength) {

    /** Which way the value passes. A parameter in Fortran's form is {@code INOUT} unless it has an intent. */
    public enum Mode {
        IN,
        OUT,
        INOUT
    }

    @Override
    public String toString() {
        return type + " " + name + (arrayLength.isPresent() ? "(" + arrayLength.getAsInt() + ") " : " ") + mode;
    }
}
