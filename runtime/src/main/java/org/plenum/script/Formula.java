package org.plenum.script;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.plenum.problem.InputException;
import org.plenum.problem.Location;

/** One expression of the script language, checked and transpiled. */
public final class Formula {
    /** Most formulas of a catalogue's geometry are plain numbers, and a large one has millions. These need no parser. */
    private static final Pattern NUMBER = Pattern.compile("-?\\d{1,15}(\\.\\d*([Ee][-+]?\\d{1,2})?)?");

    private static final Signature WHOLE = new Signature("the formula", ScriptType.INTEGER, List.of());
    private static final Signature REAL = new Signature("the formula", ScriptType.REAL, List.of());

    private final ScriptSource source;
    private final Signature signature;
    private final List<String> variables;
    private final Expression expression;
    private final List<ValueAccess> accesses;
    private final Optional<Program> program;

    private Formula(ScriptSource source, boolean whole) {
        this.source = source;
        this.signature = whole ? WHOLE : REAL;
        this.variables = List.of();
        this.expression = new Expression.Literal(
                signature.result(),
                whole ? (Object) Long.valueOf(source.text()) : (Object) (Double.parseDouble(source.text()) + 0.0));
        this.accesses = List.of();
        this.program = Optional.empty();
    }

    private Formula(ScriptSource source, Function<String, Optional<ScriptType>> names, Optional<Script> library) {
        Faults faults = new Faults(source);
        Scope scope = new Scope(faults, library.map(Script::routines).orElse(Map.of()), Map.of(), names);
        var parsed = Syntax.formula(faults);
        this.expression = new ExpressionChecker(scope).single(parsed.tree());
        if (expression.type() == ScriptType.STRING && parsed.comment().isPresent()) {
            throw faults.at(parsed.tree(), Syntax.SLASHES);
        }
        this.source = source;
        this.variables = scope.variables().stream().map(Variable::name).toList();
        this.signature = new Signature(
                "the formula",
                expression.type(),
                scope.variables().stream().map(Variable::asParameter).toList());
        this.accesses = Stream.concat(
                        scope.accesses().stream(),
                        library.stream().flatMap(script -> script.accessesFrom(scope.callees()).stream()))
                .toList();
        this.program = Optional.of(new Program(
                source,
                Transpiler.formula(expression, scope.variables(), scope.callees()),
                library.map(Script::program)));
    }

    /**
     * Compiles a formula.
     *
     * @param names gives the type of a variable as the formula writes it, dots included, or nothing if there is none
     */
    public static Formula compile(ScriptSource source, Function<String, Optional<ScriptType>> names) {
        return of(source, names, Optional.empty());
    }

    /** Compiles a formula that may call the library's functions. */
    public static Formula compile(ScriptSource source, Function<String, Optional<ScriptType>> names, Script library) {
        return of(source, names, Optional.of(library));
    }

    private static Formula of(
            ScriptSource source, Function<String, Optional<ScriptType>> names, Optional<Script> library) {
        Matcher number = NUMBER.matcher(source.text());
        return number.matches() ? new Formula(source, number.group(1) == null) : new Formula(source, names, library);
    }

    public ScriptType type() {
        return signature.result();
    }

    /** Returns each variable once, in the order and spelling of its first use. */
    public List<String> variables() {
        return variables;
    }

    public String text() {
        return source.text();
    }

    public Location where() {
        return source.at(1);
    }

    /** Tells whether the formula, or a function that it can reach, reads a product's values. */
    public boolean readsValues() {
        return !accesses.isEmpty();
    }

    /** Returns the places at which it does. */
    public List<ValueAccess> accesses() {
        return accesses;
    }

    /**
     * Evaluates the formula. A literal or a bare variable needs no GraalJS.
     *
     * @param arguments in the order of {@link #variables()}
     */
    public Object evaluate(List<Object> arguments, ProductValues values) {
        List<Object> inputs;
        try {
            inputs = Conversions.arguments(signature, arguments);
        } catch (InputException e) {
            throw e.at(where());
        }
        if (expression instanceof Expression.Literal literal) {
            return literal.value();
        }
        if (expression instanceof Expression.Read) {
            return inputs.get(0);
        }
        return Sandbox.shared()
                .run(program.orElseThrow(), 0, -1, signature, inputs, values)
                .value();
    }
}
