package org.plenum.script;

import java.util.List;

/** A checked expression. The type of an array is that of its elements. */
sealed interface Expression {

    ScriptType type();

    default boolean isArray() {
        return false;
    }

    default boolean isNumber() {
        return type() == ScriptType.INTEGER || type() == ScriptType.REAL;
    }

    /** A value written in the source. */
    record Literal(ScriptType type, Object value) implements Expression {
        static Literal of(long value) {
            return new Literal(ScriptType.INTEGER, value);
        }
    }

    /** What can be assigned to. */
    sealed interface Place extends Expression {
        Variable variable();

        @Override
        default ScriptType type() {
            return variable().type();
        }
    }

    /** A variable as a whole. */
    record Read(Variable variable) implements Place {
        @Override
        public boolean isArray() {
            return variable.isArray();
        }
    }

    /** {@code a(i, j)} */
    record Element(Variable variable, List<Expression> indexes, int line) implements Place {}

    /** {@code a(from:to)} */
    record Section(Variable variable, Expression from, Expression to, int line) implements Place {
        @Override
        public boolean isArray() {
            return true;
        }
    }

    /** {@code (/ 1, 2, 3 /)} */
    record Items(ScriptType type, List<Expression> items) implements Expression {
        @Override
        public boolean isArray() {
            return true;
        }
    }

    /** {@code -x}, or {@code .NOT. x} if the type is logical. */
    record Negation(ScriptType type, Expression operand) implements Expression {}

    /** {@code left operator right} */
    record Operation(ScriptType type, Operator operator, Expression left, Expression right, int line)
            implements Expression {}

    /** {@code MERGE(yes, no, condition)} */
    record Choice(ScriptType type, Expression condition, Expression yes, Expression no) implements Expression {}

    /** {@code (x)}: a value, even if x is a variable, so that a function cannot change it. */
    record Copy(Expression operand) implements Expression {
        @Override
        public ScriptType type() {
            return operand.type();
        }
    }

    /** A call of one of the script's functions. */
    record Call(Routine routine, List<Expression> arguments, int line) implements Expression {
        @Override
        public ScriptType type() {
            return routine.signature().result();
        }
    }

    /** A call of a built-in function. */
    record BuiltinCall(Builtin builtin, List<Expression> arguments, int line) implements Expression {
        @Override
        public ScriptType type() {
            return builtin.result();
        }
    }
}
