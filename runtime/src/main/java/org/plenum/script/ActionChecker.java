package org.plenum.script;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.antlr.v4.runtime.ParserRuleContext;
import org.plenum.script.Expression.BuiltinCall;
import org.plenum.script.Expression.Place;
import org.plenum.script.grammar.LanguageLexer;
import org.plenum.script.grammar.LanguageParser.ActionContext;
import org.plenum.script.grammar.LanguageParser.AssignmentContext;
import org.plenum.script.grammar.LanguageParser.CallContext;
import org.plenum.script.grammar.LanguageParser.DeclarationContext;
import org.plenum.script.grammar.LanguageParser.JumpContext;
import org.plenum.script.grammar.LanguageParser.NameContext;
import org.plenum.script.grammar.LanguageParser.StopContext;

/** Checks the statements that are not blocks. */
final class ActionChecker {
    /** How a comment begins that reads like the next operand: with a string, or with a name and no prose after it. */
    private static final Pattern OPERAND = Pattern.compile("\\s*(?:['\"]|([\\p{L}_][\\p{L}\\d_]*)\\s*(?:$|[(;!&]|//))");

    private final Scope scope;
    private final Faults faults;
    private final ExpressionChecker expressions;

    ActionChecker(Scope scope, ExpressionChecker expressions) {
        this.scope = scope;
        this.faults = scope.faults();
        this.expressions = expressions;
    }

    Statement check(ActionContext tree, Optional<String> comment, boolean inLoop) {
        int line = Syntax.line(tree);
        if (tree instanceof AssignmentContext assignment) {
            return assignment(assignment, comment);
        }
        if (tree instanceof CallContext call) {
            Expression called = expressions.reference(call.reference());
            if (!(called instanceof Expression.Call || called instanceof BuiltinCall)) {
                throw faults.at(tree, "CALL needs a function and its arguments in brackets.");
            }
            return new Statement.Evaluate(called);
        }
        if (tree instanceof StopContext stop) {
            Expression message = stop.expression() == null
                    ? new Expression.Literal(ScriptType.STRING, "")
                    : expressions.ofType(stop.expression(), ScriptType.STRING, "the message of STOP");
            refuseLostOperand(tree, message, comment);
            return new Statement.Stop(message, line);
        }
        int word = ((JumpContext) tree).word.getType();
        if (word == LanguageLexer.RETURN) {
            return new Statement.Return(line);
        }
        Statement.Jump jump = word == LanguageLexer.EXIT ? Statement.Jump.EXIT : Statement.Jump.CYCLE;
        if (!inLoop) {
            throw faults.at(tree, jump + " stands outside a loop.");
        }
        return jump;
    }

    /** Returns the assignments of a declaration such as {@code REAL g = 9.81}. */
    List<Statement> initialisations(DeclarationContext declaration, Optional<String> comment) {
        return declaration.entity().stream()
                .filter(entity -> entity.expression() != null)
                .flatMap(entity -> faults
                        .attempt(() -> {
                            Variable variable = scope.variable(entity.name().getText(), entity);
                            Expression value = expressions.any(entity.expression());
                            refuseLostOperand(entity, value, comment);
                            return assign(new Expression.Read(variable), value, entity);
                        })
                        .stream())
                .toList();
    }

    Variable counter(NameContext name) {
        Variable counter = scope.variable(name.getText(), name);
        if (counter.type() != ScriptType.INTEGER || counter.isArray()) {
            throw faults.at(name, "a loop is counted by an INTEGER variable, and " + counter.name() + " is none.");
        }
        refuseProtected(counter, name);
        counter.markChanged();
        return counter;
    }

    private Statement assignment(AssignmentContext tree, Optional<String> comment) {
        Expression target = expressions.reference(tree.reference());
        Expression value = expressions.any(tree.expression());
        refuseLostOperand(tree, value, comment);
        if (target instanceof BuiltinCall part
                && part.builtin().equals(TextBuiltins.PART)
                && part.arguments().get(0) instanceof Place whole) {
            if (value.type() != ScriptType.STRING || value.isArray()) {
                throw faults.at(
                        tree,
                        "only a STRING can be assigned to a part of "
                                + whole.variable().name() + ".");
            }
            List<Expression> arguments = new ArrayList<>(part.arguments());
            arguments.add(value);
            target = whole;
            value = new BuiltinCall(TextBuiltins.OVERWRITE, arguments, part.line());
        }
        if (!(target instanceof Place place)) {
            throw faults.at(
                    tree, "only a variable can be assigned to. A function's result is assigned to its bare name.");
        }
        refuseProtected(place.variable(), tree);
        return assign(place, value, tree);
    }

    private Statement assign(Place target, Expression value, ParserRuleContext tree) {
        Variable variable = target.variable();
        if (Operator.common(target.type(), value.type()).isEmpty()) {
            throw faults.at(
                    tree,
                    variable.name() + " is " + target.type() + ", but the value is " + value.type() + "."
                            + ExpressionChecker.conversionHint(target.type(), value.type()));
        }
        if (value.isArray() && !target.isArray()) {
            throw faults.at(tree, "an array cannot be assigned to a single value.");
        }
        OptionalInt given = ExpressionChecker.length(value);
        OptionalInt wanted = ExpressionChecker.length(target);
        if (given.isPresent() && wanted.isPresent() && !given.equals(wanted)) {
            throw faults.at(
                    tree,
                    given.getAsInt() + " values do not fit " + wanted.getAsInt() + " elements of " + variable.name()
                            + ".");
        }
        variable.markChanged();
        return new Statement.Assign(target, value, Syntax.line(tree));
    }

    private void refuseProtected(Variable variable, ParserRuleContext tree) {
        Optional<String> reason = scope.protection(variable);
        if (reason.isPresent()) {
            throw faults.at(tree, reason.get());
        }
    }

    /** Fortran joins strings with the standard's comment sign, so {@code a // b} would silently give just a. */
    private void refuseLostOperand(ParserRuleContext tree, Expression value, Optional<String> comment) {
        if (value.type() != ScriptType.STRING || comment.isEmpty()) {
            return;
        }
        Matcher operand = OPERAND.matcher(comment.get());
        if (operand.lookingAt()) {
            String name = operand.group(1);
            if (name == null
                    || scope.declared(name)
                            .filter(each -> each.type() == ScriptType.STRING)
                            .isPresent()
                    || (scope.isFunction(name) && operand.group().endsWith("("))) {
                throw faults.at(tree, Syntax.SLASHES);
            }
        }
    }
}
