package org.plenum.script;

import static org.plenum.script.JavaScriptText.literal;

import java.util.List;
import java.util.StringJoiner;
import org.plenum.script.Expression.Operation;

/**
 * Writes expressions as JavaScript over the guards of {@code runtime.js}.
 *
 * <p>A reference is an array and an index. So a variable that is passed by reference lives in an array of one element,
 * and a parameter that takes a reference is two parameters in JavaScript.
 */
final class ExpressionWriter {
    private final boolean inFormula;
    private long cost;

    /** Lines of a formula are written negative, to tell them from those of the script whose functions it calls. */
    ExpressionWriter(boolean inFormula) {
        this.inFormula = inFormula;
    }

    static String name(Variable variable) {
        return JavaScriptText.name('v', variable.name());
    }

    static String name(Routine routine) {
        return JavaScriptText.name('f', routine.name());
    }

    static String indexName(Variable parameter) {
        return JavaScriptText.name('i', parameter.name());
    }

    /** Returns the steps that the expressions written since the last call take. */
    long takeCost() {
        long taken = cost;
        cost = 0;
        return taken;
    }

    String at(int line) {
        return Integer.toString(inFormula ? -line : line);
    }

    /** Writes a finite value. */
    String value(Expression expression) {
        if (expression instanceof Operation operation && mayOverflow(operation)) {
            return "real(" + at(operation.line()) + ", " + unchecked(operation) + ")";
        }
        return unchecked(expression);
    }

    private static boolean mayOverflow(Operation operation) {
        return operation.type() == ScriptType.REAL && operation.operator() != Operator.POWER;
    }

    /** An infinity survives sums, products and being divided, so one check at the end of these serves them all. */
    private String unchecked(Expression expression) {
        cost++;
        if (expression instanceof Expression.Literal constant) {
            return literal(constant.value());
        }
        if (expression instanceof Expression.Place place) {
            return place(place);
        }
        if (expression instanceof Operation operation) {
            return operation(operation);
        }
        if (expression instanceof Expression.Negation negation) {
            return (negation.type() == ScriptType.LOGICAL ? "(!" : "(0 - ") + value(negation.operand()) + ")";
        }
        if (expression instanceof Expression.Choice choice) {
            return "(" + value(choice.condition()) + " ? " + value(choice.yes()) + " : " + value(choice.no()) + ")";
        }
        if (expression instanceof Expression.Copy copy) {
            return value(copy.operand());
        }
        if (expression instanceof Expression.Items items) {
            return "[" + values(items.items()) + "]";
        }
        return expression instanceof Expression.Call call ? call(call) : builtin((Expression.BuiltinCall) expression);
    }

    private String values(List<Expression> expressions) {
        StringJoiner written = new StringJoiner(", ");
        for (Expression expression : expressions) {
            written.add(value(expression));
        }
        return written.toString();
    }

    private String operation(Operation operation) {
        Operator operator = operation.operator();
        String at = at(operation.line());
        if (mayOverflow(operation)) {
            String left = unchecked(operation.left());
            String right = operator == Operator.DIVIDE ? divisor(operation.right(), at) : unchecked(operation.right());
            return "(" + left + " " + operator.javaScript() + " " + right + ")";
        }
        String left = value(operation.left());
        String right = value(operation.right());
        if (operation.type() == ScriptType.LOGICAL) {
            return operation.left().type() == ScriptType.STRING
                    ? "(trimmed(" + left + ") " + operator.javaScript() + " trimmed(" + right + "))"
                    : "(" + left + " " + operator.javaScript() + " " + right + ")";
        }
        boolean whole = operation.type() == ScriptType.INTEGER;
        return switch (operator) {
            case POWER -> (whole ? "integerPower(" : "power(") + at + ", " + left + ", " + right + ")";
            case DIVIDE -> "quotient(" + at + ", " + left + ", " + right + ")";
            default ->
                (whole ? "integer(" : "text(") + at + ", " + left + " " + operator.javaScript() + " " + right + ")";
        };
    }

    private String divisor(Expression divisor, String at) {
        boolean safe = divisor instanceof Expression.Literal constant && ((Number) constant.value()).doubleValue() != 0;
        return safe ? value(divisor) : "divisor(" + at + ", " + value(divisor) + ")";
    }

    /** Writes what can be read, and also assigned to unless it is an array. */
    String place(Expression.Place place) {
        Variable variable = place.variable();
        if (place instanceof Expression.Section section) {
            return "section(" + range(section) + ")";
        }
        if (place.isArray()) {
            // The caller's array may be longer than the parameter.
            cost += variable.isParameter() ? variable.length() : 0;
            return name(variable) + (variable.isParameter() ? ".slice(0, " + variable.length() + ")" : "");
        }
        boolean plain = !variable.isArray() && !variable.isBorrowed() && !variable.isLent();
        return plain ? name(variable) : name(variable) + "[" + index(place) + "]";
    }

    /** Writes the arguments by which the guards know a section. */
    String range(Expression.Section section) {
        Variable array = section.variable();
        int lower = array.shape().get(0).lower();
        return String.join(
                ", ",
                at(section.line()),
                literal(array.name()),
                name(array),
                lower + ", " + (lower + array.length() - 1),
                value(section.from()),
                value(section.to()));
    }

    /** The first index runs fastest, as in Fortran. */
    private String index(Expression.Place place) {
        Variable variable = place.variable();
        if (!(place instanceof Expression.Element element)) {
            return variable.isBorrowed() ? indexName(variable) : "0";
        }
        StringJoiner sum = new StringJoiner(" + ");
        int stride = 1;
        for (int i = 0; i < element.indexes().size(); i++) {
            Variable.Extent extent = variable.shape().get(i);
            sum.add((i == 0 ? "" : stride + " * ") + "index(" + at(element.line()) + ", " + literal(variable.name())
                    + ", " + value(element.indexes().get(i)) + ", " + extent.lower() + ", " + extent.upper() + ")");
            stride *= extent.length();
        }
        return sum.toString();
    }

    private String call(Expression.Call call) {
        StringJoiner written = new StringJoiner(", ", name(call.routine()) + "(", ")");
        written.add(at(call.line())).add("depth + 1");
        for (int i = 0; i < call.arguments().size(); i++) {
            written.add(argument(
                    call.arguments().get(i), call.routine().parameters().get(i)));
        }
        return written.toString();
    }

    private String argument(Expression argument, Variable parameter) {
        if (parameter.isArray()) {
            boolean shared = parameter.isBorrowed() && argument instanceof Expression.Read;
            return shared
                    ? name(((Expression.Read) argument).variable())
                    : "copy(" + value(argument) + ", " + parameter.length() + ")";
        }
        if (!parameter.isBorrowed()) {
            return value(argument);
        }
        return argument instanceof Expression.Place place
                ? name(place.variable()) + ", " + index(place)
                : "[" + value(argument) + "], 0";
    }

    private String builtin(Expression.BuiltinCall call) {
        if (VdiBuiltins.measures(call.builtin(), call.arguments())) {
            int last = call.arguments().size() - 1;
            Expression.Place length = (Expression.Place) call.arguments().get(last);
            return "((s, a, i) => (a[i] = s.length, s))("
                    + host(call.builtin(), call.line(), values(call.arguments().subList(0, last))) + ", "
                    + name(length.variable()) + ", " + index(length) + ")";
        }
        String arguments = values(call.arguments());
        return call.builtin().body() instanceof Builtin.Inline inline
                ? inline.template().replace("@", at(call.line())).replace("#", arguments)
                : host(call.builtin(), call.line(), arguments);
    }

    private String host(Builtin builtin, int line, String arguments) {
        return "host(" + at(line) + ", " + Builtins.number(builtin) + " /* " + builtin.name() + " */, " + arguments
                + ")";
    }

    /** Writes a value as the variable keeps it: a real cut to an integer, or a string to its width. */
    String kept(String value, ScriptType type, Variable variable, int line) {
        if (type == ScriptType.REAL && variable.type() == ScriptType.INTEGER) {
            return "integer(" + at(line) + ", Math.trunc(" + value + "))";
        }
        return variable.width().isPresent()
                ? "cut(" + at(line) + ", " + Builtins.number(TextBuiltins.PART) + ", " + value + ", "
                        + variable.width().getAsInt() + ")"
                : value;
    }
}
