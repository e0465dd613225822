package org.plenum.script;

import java.util.List;

/** A checked statement. */
sealed interface Statement {

    /** {@code target = value} */
    record Assign(Expression.Place target, Expression value, int line) implements Statement {}

    /** {@code CALL f(x)} */
    record Evaluate(Expression call) implements Statement {}

    /** One condition of an {@link If}, and what it leads to. */
    record Branch(Expression condition, List<Statement> body) {}

    /** {@code IF}, and also {@code SELECT CASE}. */
    record If(List<Branch> branches, List<Statement> otherwise) implements Statement {}

    /** {@code DO WHILE (condition)} */
    record While(Expression condition, List<Statement> body, int line) implements Statement {}

    /** {@code DO counter = first, last, step} */
    record Count(Variable counter, Expression first, Expression last, Expression step, List<Statement> body, int line)
            implements Statement {}

    /** {@code STOP message} */
    record Stop(Expression message, int line) implements Statement {}

    /** {@code RETURN} */
    record Return(int line) implements Statement {}

    /** The ways out of a loop's body. */
    enum Jump implements Statement {
        EXIT,
        CYCLE
    }
}
