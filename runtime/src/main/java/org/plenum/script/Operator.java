package org.plenum.script;

import java.util.Optional;

/** The binary operators, named as the grammar's tokens are. */
enum Operator {
    POWER("**"),
    TIMES("*"),
    DIVIDE("/"),
    PLUS("+"),
    MINUS("-"),
    EQ("==="),
    NE("!=="),
    LT("<"),
    LE("<="),
    GT(">"),
    GE(">="),
    AND("&&"),
    OR("||"),
    EQV("==="),
    NEQV("!==");

    private final String javaScript;

    Operator(String javaScript) {
        this.javaScript = javaScript;
    }

    String javaScript() {
        return javaScript;
    }

    /** Returns the type of the result, or nothing if the operator does not take such operands. */
    Optional<ScriptType> result(ScriptType left, ScriptType right) {
        Optional<ScriptType> common = common(left, right);
        return switch (this) {
            case POWER, TIMES, DIVIDE, MINUS ->
                common.filter(type -> type == ScriptType.INTEGER || type == ScriptType.REAL);
            case PLUS -> common.filter(type -> type != ScriptType.LOGICAL);
            case EQ, NE -> common.map(type -> ScriptType.LOGICAL);
            case LT, LE, GT, GE ->
                common.filter(type -> type != ScriptType.LOGICAL).map(type -> ScriptType.LOGICAL);
            case AND, OR, EQV, NEQV -> common.filter(type -> type == ScriptType.LOGICAL);
        };
    }

    /** Returns the type that holds the values of both. */
    static Optional<ScriptType> common(ScriptType a, ScriptType b) {
        return fits(a, b) ? Optional.of(b) : fits(b, a) ? Optional.of(a) : Optional.empty();
    }

    static boolean fits(ScriptType given, ScriptType wanted) {
        return given == wanted || (given == ScriptType.INTEGER && wanted == ScriptType.REAL);
    }
}
