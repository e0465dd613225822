package org.plenum.script;

import static org.plenum.script.ExpressionWriter.name;
import static org.plenum.script.JavaScriptText.literal;

import java.util.ArrayList;
import java.util.List;
import java.util.StringJoiner;

/**
 * Writes one function as JavaScript. The steps of its statements are counted here, and charged once for each call and
 * for each turn of a loop.
 */
final class FunctionWriter {
    /** A branch of more steps pays for itself when it is taken; a smaller one is paid for with its surroundings. */
    private static final int SMALL_BRANCH = 40;

    /** JavaScript nests each {@code else if} in the one before, so a longer chain is written flat. */
    private static final int LONGEST_CHAIN = 8;

    private final Definition definition;
    private final Variable result;
    private final ExpressionWriter expressions = new ExpressionWriter(false);
    private int labels;

    /** Lines of JavaScript, and the steps that they take and that nothing in them has charged. */
    private static final class Code {
        final List<String> lines = new ArrayList<>();
        long cost;

        void add(String line) {
            lines.add(line);
        }

        void nest(Code inner) {
            inner.lines.forEach(line -> lines.add("  " + line));
        }
    }

    private FunctionWriter(Definition definition) {
        this.definition = definition;
        this.result = definition.routine().result();
    }

    static List<String> write(Definition definition) {
        return new FunctionWriter(definition).function().lines;
    }

    private Code function() {
        Routine routine = definition.routine();
        StringJoiner header = new StringJoiner(", ", "function " + name(routine) + "(", ") {")
                .add("at")
                .add("depth");
        for (Variable parameter : routine.parameters()) {
            header.add(name(parameter));
            if (parameter.isBorrowed() && !parameter.isArray()) {
                header.add(ExpressionWriter.indexName(parameter));
            }
        }
        Code start = new Code();
        definition.variables().forEach(variable -> declare(variable, start));
        if (tracksResult()) {
            start.add("let assigned = false;");
        }
        Code body = block(definition.body());
        body.add(leave(definition.lastLine()));
        Code function = new Code();
        function.add(header.toString());
        function.add("  enter(at, depth, " + (start.cost + body.cost) + ");");
        function.nest(start);
        function.nest(body);
        function.add("}");
        return function;
    }

    private void declare(Variable variable, Code code) {
        String blank = literal(Conversions.blank(variable.type()));
        String name = name(variable);
        code.cost += variable.length();
        if (variable.role() == Variable.Role.OUT) {
            code.add(
                    variable.isArray()
                            ? name + ".fill(" + blank + ", 0, " + variable.length() + ");"
                            : expressions.place(new Expression.Read(variable)) + " = " + blank + ";");
        } else if (variable.role() == Variable.Role.IN && variable.isLent() && !variable.isArray()) {
            code.add(name + " = [" + name + "];");
        } else if (!variable.isParameter()) {
            String single = variable.isLent() ? "[" + blank + "]" : blank;
            code.add("let " + name + " = "
                    + (variable.isArray() ? "filled(" + variable.length() + ", " + blank + ")" : single) + ";");
        }
    }

    /** A forgotten branch must not give a design value of 0. VDI 3805's other results do rely on being blank. */
    private boolean tracksResult() {
        return result.type() == ScriptType.REAL && !result.isLent();
    }

    private String leave(int line) {
        String value = expressions.place(new Expression.Read(result));
        String refusal = literal("function " + result.name() + " ends without a result for these arguments.");
        return "return " + (tracksResult() ? "assigned ? " + value + " : fail(" + line + ", " + refusal + ")" : value)
                + ";";
    }

    private Code block(List<Statement> statements) {
        Code code = new Code();
        for (Statement statement : statements) {
            statement(statement, code);
            code.cost += 1 + expressions.takeCost();
        }
        return code;
    }

    private void statement(Statement statement, Code code) {
        if (statement instanceof Statement.Assign assign) {
            code.add(assignment(assign));
            if (tracksResult() && assign.target().variable().equals(result)) {
                code.add("assigned = true;");
            }
        } else if (statement instanceof Statement.If choice) {
            choice(choice, code);
        } else if (statement instanceof Statement.While loop) {
            loop("while (" + expressions.value(loop.condition()) + ") {", loop.body(), loop.line(), code);
        } else if (statement instanceof Statement.Count loop) {
            loop(counting(loop), loop.body(), loop.line(), code);
        } else if (statement instanceof Statement.Evaluate evaluate) {
            code.add(expressions.value(evaluate.call()) + ";");
        } else if (statement instanceof Statement.Stop stop) {
            String otherwise = literal("function " + result.name() + " stopped.");
            code.add("fail(" + stop.line() + ", trimmed(" + expressions.value(stop.message()) + ") || " + otherwise
                    + ");");
        } else if (statement instanceof Statement.Return exit) {
            code.add(leave(exit.line()));
        } else {
            code.add(statement == Statement.Jump.EXIT ? "break;" : "continue;");
        }
    }

    private String assignment(Statement.Assign assign) {
        Variable variable = assign.target().variable();
        ScriptType type = assign.value().type();
        String value = expressions.value(assign.value());
        if (!assign.target().isArray()) {
            return expressions.place(assign.target()) + " = " + expressions.kept(value, type, variable, assign.line())
                    + ";";
        }
        long lower = variable.shape().get(0).lower();
        Expression.Section section = assign.target() instanceof Expression.Section part
                ? part
                : new Expression.Section(
                        variable,
                        Expression.Literal.of(lower),
                        Expression.Literal.of(lower + variable.length() - 1),
                        assign.line());
        return "store(" + expressions.range(section) + ", " + value + ", x => "
                + expressions.kept("x", type, variable, assign.line()) + ");";
    }

    private void choice(Statement.If choice, Code code) {
        boolean flat =
                choice.branches().size() > LONGEST_CHAIN || choice.branches().isEmpty();
        String label = "choice" + labels++;
        if (flat) {
            code.add(label + ": {");
        }
        String opening = "if (";
        long dearest = 0;
        for (Statement.Branch branch : choice.branches()) {
            code.add(opening + expressions.value(branch.condition()) + ") {");
            code.cost += expressions.takeCost();
            dearest = Math.max(dearest, branch(branch.body(), code));
            if (flat) {
                code.add("  break " + label + ";");
                code.add("}");
            } else {
                opening = "} else if (";
            }
        }
        if (!flat && !choice.otherwise().isEmpty()) {
            code.add("} else {");
        }
        code.cost += Math.max(dearest, branch(choice.otherwise(), code));
        code.add("}");
    }

    /** Returns the steps that remain to be charged. */
    private long branch(List<Statement> statements, Code code) {
        Code body = block(statements);
        boolean small = body.cost <= SMALL_BRANCH;
        if (!small) {
            code.add("  charge(" + body.cost + ");");
        }
        code.nest(body);
        return small ? body.cost : 0;
    }

    /** As in Fortran, the bounds are evaluated once, and the counter ends one step past the last turn. */
    private String counting(Statement.Count loop) {
        return "for (let n = " + expressions.value(loop.first()) + ", last = " + expressions.value(loop.last())
                + ", by = stride(" + loop.line() + ", " + expressions.value(loop.step()) + "); "
                + expressions.place(new Expression.Read(loop.counter())) + " = n, by > 0 ? n <= last : n >= last; "
                + "n = integer(" + loop.line() + ", n + by)) {";
    }

    private void loop(String header, List<Statement> statements, int line, Code code) {
        long headerCost = expressions.takeCost();
        Code body = block(statements);
        code.cost += headerCost;
        code.add(header);
        code.add("  step(" + line + ", " + (headerCost + body.cost + 4) + ");");
        code.nest(body);
        code.add("}");
    }
}
