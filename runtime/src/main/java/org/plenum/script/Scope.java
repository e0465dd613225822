package org.plenum.script;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.antlr.v4.runtime.ParserRuleContext;
import org.plenum.problem.Candidates;
import org.plenum.problem.InputException;

/** The names that one function or formula can use, and a record of what it calls and reads. */
final class Scope {
    private final Faults faults;
    private final Map<String, Routine> routines;
    private final Map<String, InputException> broken;
    private final Function<String, Optional<ScriptType>> outside;
    private final Map<String, Variable> variables = new LinkedHashMap<>();
    private final Set<Variable> counters = new HashSet<>();
    private final Map<String, Routine> callees = new LinkedHashMap<>();
    private final List<ValueAccess> accesses = new ArrayList<>();

    /**
     * Makes a scope without variables.
     *
     * @param broken the functions that cannot be called for a fault of their own, with that fault
     * @param outside the types of variables that need no declaration
     */
    Scope(
            Faults faults,
            Map<String, Routine> routines,
            Map<String, InputException> broken,
            Function<String, Optional<ScriptType>> outside) {
        this.faults = faults;
        this.routines = routines;
        this.broken = broken;
        this.outside = outside;
    }

    static String key(String name) {
        return name.toLowerCase(Locale.ROOT);
    }

    Faults faults() {
        return faults;
    }

    Variable declare(Variable variable) {
        variables.put(key(variable.name()), variable);
        return variable;
    }

    Optional<Variable> declared(String name) {
        return Optional.ofNullable(variables.get(key(name)));
    }

    Variable variable(String name, ParserRuleContext use) {
        return declared(name).orElseGet(() -> declare(fromOutside(name, use)));
    }

    private Variable fromOutside(String name, ParserRuleContext use) {
        Optional<ScriptType> type;
        try {
            type = outside.apply(name);
        } catch (InputException e) {
            throw e.at(faults.source().at(Syntax.line(use)));
        }
        if (type.isPresent()) {
            return new Variable(name, Variable.Form.of(type.get()), Variable.Role.IN);
        }
        if (isFunction(name)) {
            throw faults.at(use, name + " is a function. Give its arguments in brackets.");
        }
        List<String> declared = variables.values().stream()
                .map(Variable::name)
                .filter(each -> !each.contains(" "))
                .toList();
        throw faults.at(
                use,
                inFunction()
                        ? "'" + name + "' is not declared. The variables are " + Candidates.near(name, declared) + "."
                        : "'" + name + "' is not known here.");
    }

    boolean isFunction(String name) {
        return routines.containsKey(key(name))
                || broken.containsKey(key(name))
                || !Builtins.named(name).isEmpty();
    }

    /** Returns the script's own function of that name, and records that it is called. */
    Optional<Routine> callee(String name) {
        InputException fault = broken.get(key(name));
        if (fault != null) {
            // The same fault again counts once, where a new one would only mislead.
            throw fault;
        }
        Optional<Routine> routine = Optional.ofNullable(routines.get(key(name)));
        routine.ifPresent(found -> callees.put(key(name), found));
        return routine;
    }

    List<String> functionNames() {
        return Stream.concat(routines.values().stream().map(Routine::name), Builtins.names().stream())
                .toList();
    }

    /** Returns why the variable must not be changed at this point, if it must not. */
    Optional<String> protection(Variable variable) {
        if (variable.role() == Variable.Role.CONSTANT) {
            return Optional.of(variable.name() + " is a constant, and cannot be changed.");
        }
        return counters.contains(variable)
                ? Optional.of(variable.name() + " counts the loop, and cannot be changed inside it.")
                : Optional.empty();
    }

    /** Tells whether a function may be given the variable itself. A formula changes nothing. */
    boolean canLend(Variable variable) {
        return inFunction() && protection(variable).isEmpty();
    }

    private boolean inFunction() {
        return variables.values().stream().anyMatch(each -> each.role() == Variable.Role.RESULT);
    }

    /** Checks the body of a loop, in which its counter is protected. */
    <T> T counting(Variable counter, Supplier<T> body) {
        counters.add(counter);
        try {
            return body.get();
        } finally {
            counters.remove(counter);
        }
    }

    void recordAccess(List<Object> path, boolean counts, int line) {
        accesses.add(new ValueAccess(path, counts, faults.source().at(line)));
    }

    List<Variable> variables() {
        return List.copyOf(variables.values());
    }

    List<Routine> callees() {
        return List.copyOf(callees.values());
    }

    List<ValueAccess> accesses() {
        return List.copyOf(accesses);
    }
}
