package org.plenum.script;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import org.antlr.v4.runtime.ParserRuleContext;
import org.plenum.problem.Candidates;
import org.plenum.problem.InputException;

/** Finds the function of one call and checks its arguments. The script's own functions hide built-in ones. */
final class CallChecker {
    private final Scope scope;
    private final ParserRuleContext tree;

    CallChecker(Scope scope, ParserRuleContext tree) {
        this.scope = scope;
        this.tree = tree;
    }

    Expression check(String name, List<Expression> arguments) {
        if (arguments.size() > Limits.ARGUMENTS) {
            throw fault("a call has at most " + Limits.ARGUMENTS + " arguments.");
        }
        Optional<Routine> routine = scope.callee(name);
        if (routine.isPresent()) {
            return own(routine.get(), arguments);
        }
        return name.equalsIgnoreCase(Builtins.MERGE) ? choice(arguments) : builtin(name, arguments);
    }

    private Expression own(Routine routine, List<Expression> arguments) {
        if (arguments.size() != routine.parameters().size()) {
            throw fault(Conversions.wrongCount(routine.signature(), arguments.size()));
        }
        List<Expression> passed = new ArrayList<>();
        for (Expression argument : arguments) {
            Variable parameter = routine.parameters().get(passed.size());
            passed.add(pass(argument, parameter, "parameter " + parameter.name() + " of " + routine.name()));
        }
        return new Expression.Call(routine, passed, Syntax.line(tree));
    }

    private Expression pass(Expression argument, Variable parameter, String what) {
        if (parameter.isArray()
                ? ExpressionChecker.length(argument).orElse(0) < parameter.length()
                : argument.isArray()) {
            throw fault(what + " needs "
                    + (parameter.isArray()
                            ? "a whole array of at least " + parameter.length() + " elements."
                            : "a single value."));
        }
        if (!Operator.fits(argument.type(), parameter.type())) {
            throw fault(what + " is " + parameter.type() + ", but the argument is " + argument.type() + ".");
        }
        if (!parameter.isBorrowed()) {
            return argument;
        }
        if (argument instanceof Expression.Place place && scope.canLend(place.variable())) {
            if (place.type() != parameter.type()) {
                throw fault(what
                        + " can be changed by the function, so its variable must be REAL too. To pass only the value, write REAL("
                        + place.variable().name() + ").");
            }
            place.variable().markLent();
            return place;
        }
        if (parameter.role() != Variable.Role.REFERENCE) {
            throw fault(what + " is " + parameter.role() + ", and needs a variable that may be changed.");
        }
        return new Expression.Copy(argument);
    }

    private Expression choice(List<Expression> arguments) {
        if (arguments.size() == 3
                && arguments.get(2).type() == ScriptType.LOGICAL
                && arguments.stream().noneMatch(Expression::isArray)) {
            Optional<ScriptType> type =
                    Operator.common(arguments.get(0).type(), arguments.get(1).type());
            if (type.isPresent()) {
                return new Expression.Choice(type.get(), arguments.get(2), arguments.get(0), arguments.get(1));
            }
        }
        throw fault("MERGE takes two values of one type and then a condition, not " + types(arguments) + ".");
    }

    private Expression builtin(String name, List<Expression> arguments) {
        List<Builtin> forms = Builtins.named(name);
        if (forms.isEmpty()) {
            throw fault(
                    scope.declared(name).isPresent()
                            ? name + " is neither an array nor a function."
                            : "there is no function or array '" + name + "'. The nearest functions are "
                                    + Candidates.near(name, scope.functionNames()) + ".");
        }
        Builtin builtin = forms.stream()
                .filter(form -> form.takes(arguments))
                .findFirst()
                .orElseThrow(() -> fault(forms.get(0).name() + " takes "
                        + forms.stream().map(Builtin::written).collect(Collectors.joining(" or ")) + ", not "
                        + types(arguments) + "."));
        if (builtin.body() instanceof Builtin.Reader) {
            List<Object> path = arguments.stream()
                    .takeWhile(Expression.Literal.class::isInstance)
                    .map(argument -> ((Expression.Literal) argument).value())
                    .toList();
            scope.recordAccess(path, builtin.name().equals("GET_COUNT"), Syntax.line(tree));
        }
        if (VdiBuiltins.measures(builtin, arguments)) {
            if (!(arguments.get(arguments.size() - 1) instanceof Expression.Place length
                    && length.type() == ScriptType.INTEGER
                    && scope.canLend(length.variable()))) {
                throw fault("after the number of the field, " + builtin.name()
                        + " takes an INTEGER variable for its length.");
            }
            length.variable().markLent();
        }
        return new Expression.BuiltinCall(builtin, arguments, Syntax.line(tree));
    }

    private static String types(List<Expression> arguments) {
        return arguments.stream()
                .map(argument -> argument.type() + (argument.isArray() ? " array" : ""))
                .collect(Collectors.joining(", ", "(", ")"));
    }

    private InputException fault(String problem) {
        return scope.faults().at(tree, problem);
    }
}
