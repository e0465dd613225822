package org.plenum.script;

import java.util.List;
import java.util.OptionalInt;

/** A parameter, a local variable, a function's result or a name in a formula. Checking records how it is used. */
final class Variable {
    private final String name;
    private final Form form;
    private final Role role;
    private boolean changed;
    private boolean lent;

    /** Where the value comes from, and who sees a change. */
    enum Role {
        LOCAL,
        CONSTANT,
        RESULT,
        IN,
        OUT,
        INOUT,
        /** Fortran's parameter without an intent: {@code INOUT} for a variable, {@code IN} for any other argument. */
        REFERENCE
    }

    /** The bounds of one dimension of an array. */
    record Extent(int lower, int upper) {
        int length() {
            return upper - lower + 1;
        }
    }

    /**
     * What a variable holds.
     *
     * @param width the n of {@code CHARACTER(n)}
     * @param shape empty for a single value
     */
    record Form(ScriptType type, OptionalInt width, List<Extent> shape) {
        static Form of(ScriptType type) {
            return new Form(type, OptionalInt.empty(), List.of());
        }
    }

    Variable(String name, Form form, Role role) {
        this.name = name;
        this.form = form;
        this.role = role;
    }

    String name() {
        return name;
    }

    ScriptType type() {
        return form.type();
    }

    OptionalInt width() {
        return form.width();
    }

    List<Extent> shape() {
        return form.shape();
    }

    Role role() {
        return role;
    }

    boolean isArray() {
        return !shape().isEmpty();
    }

    int length() {
        return shape().stream().mapToInt(Extent::length).reduce(1, (a, b) -> a * b);
    }

    /** Tells whether this is a parameter whose changes reach the caller. */
    boolean isBorrowed() {
        return role == Role.OUT || role == Role.INOUT || role == Role.REFERENCE;
    }

    boolean isParameter() {
        return role == Role.IN || isBorrowed();
    }

    boolean isChanged() {
        return changed;
    }

    /** Tells whether the variable is passed by reference somewhere. */
    boolean isLent() {
        return lent;
    }

    void markChanged() {
        changed = true;
    }

    void markLent() {
        changed = true;
        lent = true;
    }

    Parameter asParameter() {
        Parameter.Mode mode = switch (role) {
            case OUT -> Parameter.Mode.OUT;
            case INOUT, REFERENCE -> Parameter.Mode.INOUT;
            default -> Parameter.Mode.IN;
        };
        return new Parameter(name, type(), mode, isArray() ? OptionalInt.of(length()) : OptionalInt.empty());
    }
}
