package org.plenum.script;

import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import org.antlr.v4.runtime.Token;
import org.jspecify.annotations.Nullable;
import org.plenum.script.Expression.Literal;
import org.plenum.script.grammar.LanguageLexer;
import org.plenum.script.grammar.LanguageParser.BinaryContext;
import org.plenum.script.grammar.LanguageParser.ExpressionContext;
import org.plenum.script.grammar.LanguageParser.GroupContext;
import org.plenum.script.grammar.LanguageParser.ItemsContext;
import org.plenum.script.grammar.LanguageParser.LiteralContext;
import org.plenum.script.grammar.LanguageParser.NamedContext;
import org.plenum.script.grammar.LanguageParser.ReferenceContext;
import org.plenum.script.grammar.LanguageParser.SubscriptContext;
import org.plenum.script.grammar.LanguageParser.SubscriptsContext;
import org.plenum.script.grammar.LanguageParser.UnaryContext;

/** Resolves the names of an expression and finds its type. */
final class ExpressionChecker {
    private final Scope scope;
    private final Faults faults;
    private int depth;

    ExpressionChecker(Scope scope) {
        this.scope = scope;
        this.faults = scope.faults();
    }

    /** Returns the number of elements of an array, if it is known before the script runs. */
    static OptionalInt length(Expression array) {
        if (array instanceof Expression.Items items) {
            return OptionalInt.of(items.items().size());
        }
        return array instanceof Expression.Read read && read.isArray()
                ? OptionalInt.of(read.variable().length())
                : OptionalInt.empty();
    }

    static String conversionHint(ScriptType a, ScriptType b) {
        return (a == ScriptType.STRING) != (b == ScriptType.STRING)
                        && a != ScriptType.LOGICAL
                        && b != ScriptType.LOGICAL
                ? " TEXT makes a string of a number; INT and REAL make a number of a string."
                : "";
    }

    Expression ofType(ExpressionContext tree, ScriptType type, String what) {
        Expression expression = single(tree);
        if (expression.type() != type) {
            throw faults.at(tree, what + " must be " + type + ", but this is " + expression.type() + ".");
        }
        return expression;
    }

    Expression single(ExpressionContext tree) {
        Expression expression = any(tree);
        if (expression.isArray()) {
            throw faults.at(tree, "a single value is needed here, not an array.");
        }
        return expression;
    }

    Expression any(ExpressionContext tree) {
        try {
            if (++depth > Limits.EXPRESSION_DEPTH) {
                throw faults.at(tree, Syntax.TOO_DEEP);
            }
            if (tree instanceof BinaryContext binary) {
                return binary(binary);
            }
            if (tree instanceof UnaryContext unary) {
                return unary(unary);
            }
            if (tree instanceof GroupContext group) {
                Expression inner = single(group.expression());
                return inner instanceof Expression.Place ? new Expression.Copy(inner) : inner;
            }
            if (tree instanceof ItemsContext items) {
                return items(items);
            }
            return tree instanceof LiteralContext literal
                    ? literal(literal.value)
                    : reference(((NamedContext) tree).reference());
        } finally {
            depth--;
        }
    }

    private Expression binary(BinaryContext tree) {
        Expression left = single(tree.left);
        Expression right = single(tree.right);
        Operator operator = Operator.valueOf(LanguageLexer.VOCABULARY.getSymbolicName(tree.op.getType()));
        int line = tree.op.getLine();
        ScriptType type = operator.result(left.type(), right.type())
                .orElseThrow(() -> faults.at(
                        line,
                        "'" + tree.op.getText() + "' does not take " + left.type() + " and " + right.type() + "."
                                + conversionHint(left.type(), right.type())));
        return new Expression.Operation(type, operator, left, right, line);
    }

    private Expression unary(UnaryContext tree) {
        Expression operand = single(tree.expression());
        int sign = tree.op.getType();
        if (sign == LanguageLexer.NOT ? operand.type() != ScriptType.LOGICAL : !operand.isNumber()) {
            throw faults.at(tree, "'" + tree.op.getText() + "' does not take " + operand.type() + ".");
        }
        if (sign == LanguageLexer.PLUS) {
            return operand instanceof Expression.Place ? new Expression.Copy(operand) : operand;
        }
        if (operand instanceof Literal literal && literal.value() instanceof Number number) {
            return number instanceof Long whole
                    ? Literal.of(-whole)
                    : new Literal(ScriptType.REAL, 0 - number.doubleValue());
        }
        return new Expression.Negation(operand.type(), operand);
    }

    private Expression items(ItemsContext tree) {
        List<Expression> items = tree.expression().stream().map(this::single).toList();
        ScriptType type = items.get(0).type();
        for (Expression item : items) {
            type = Operator.common(type, item.type())
                    .orElseThrow(() -> faults.at(tree, "the values of an array must be of one type."));
        }
        return new Expression.Items(type, items);
    }

    private Literal literal(Token token) {
        String text = token.getText();
        switch (token.getType()) {
            case LanguageLexer.WHOLE -> {
                if (Double.parseDouble(text) > Limits.INTEGER) {
                    throw faults.at(
                            token.getLine(),
                            text + " is too large for an INTEGER. Make it a REAL, with a decimal point.");
                }
                return Literal.of(Long.parseLong(text));
            }
            case LanguageLexer.DECIMAL -> {
                double value = Double.parseDouble(text.replace('d', 'e').replace('D', 'e'));
                if (Double.isInfinite(value)) {
                    throw faults.at(token.getLine(), text + " is too large for a REAL.");
                }
                return new Literal(ScriptType.REAL, value);
            }
            case LanguageLexer.TEXT -> {
                String quote = text.substring(0, 1);
                String value = text.substring(1, text.length() - 1).replace(quote + quote, quote);
                if (value.length() > Limits.STRING_LENGTH) {
                    throw faults.at(token.getLine(), Limits.STRING_TOO_LONG);
                }
                return new Literal(ScriptType.STRING, value);
            }
            default -> {
                return new Literal(ScriptType.LOGICAL, token.getType() == LanguageLexer.TRUE);
            }
        }
    }

    /** Checks a name with its brackets: a variable, an element, a section, a call, or a part of any of their strings. */
    Expression reference(ReferenceContext tree) {
        String name = tree.name().getText();
        List<SubscriptsContext> brackets = tree.subscripts();
        if (brackets.size() > 2) {
            throw faults.at(tree, name + " has too many brackets.");
        }
        Optional<Variable> array = scope.declared(name).filter(Variable::isArray);
        Expression value;
        int used = 1;
        if (brackets.isEmpty() || (array.isEmpty() && isRange(brackets.get(0)))) {
            value = new Expression.Read(scope.variable(name, tree));
            used = 0;
        } else if (array.isPresent()) {
            value = indexed(array.get(), brackets.get(0));
        } else {
            // Fortran declares the type of a function that it calls, so a variable of the same name is no obstacle.
            value = new CallChecker(scope, tree)
                    .check(
                            name,
                            brackets.get(0).subscript().stream()
                                    .map(this::argument)
                                    .toList());
        }
        for (SubscriptsContext bracket : brackets.subList(used, brackets.size())) {
            value = part(value, bracket);
        }
        return value;
    }

    private static boolean isRange(SubscriptsContext bracket) {
        return bracket.subscript().size() == 1 && bracket.subscript(0).colon != null;
    }

    private Expression argument(SubscriptContext tree) {
        return any(withoutRange(tree));
    }

    private ExpressionContext withoutRange(SubscriptContext tree) {
        if (tree.colon != null) {
            throw faults.at(tree, "a range is for a string or for an array of one dimension.");
        }
        return tree.from;
    }

    private Expression indexed(Variable array, SubscriptsContext bracket) {
        int line = Syntax.line(bracket);
        List<Variable.Extent> shape = array.shape();
        if (bracket.subscript().size() != shape.size()) {
            throw faults.at(
                    bracket, array.name() + " takes " + shape.size() + (shape.size() == 1 ? " index." : " indexes."));
        }
        if (isRange(bracket)) {
            SubscriptContext range = bracket.subscript(0);
            return new Expression.Section(
                    array,
                    index(range.from, shape.get(0).lower()),
                    index(range.to, shape.get(0).upper()),
                    line);
        }
        return new Expression.Element(
                array,
                bracket.subscript().stream()
                        .map(each -> index(withoutRange(each), 0))
                        .toList(),
                line);
    }

    private Expression part(Expression string, SubscriptsContext bracket) {
        if (string.type() != ScriptType.STRING || string.isArray() || !isRange(bracket)) {
            throw faults.at(bracket, "these brackets must give a part of a single string, as in s(2:4).");
        }
        SubscriptContext range = bracket.subscript(0);
        return new Expression.BuiltinCall(
                TextBuiltins.PART,
                List.of(string, index(range.from, 1), index(range.to, TextBuiltins.END)),
                Syntax.line(bracket));
    }

    private Expression index(@Nullable ExpressionContext tree, long otherwise) {
        return tree == null ? Literal.of(otherwise) : ofType(tree, ScriptType.INTEGER, "an index");
    }
}
