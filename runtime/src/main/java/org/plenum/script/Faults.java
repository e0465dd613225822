package org.plenum.script;

import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import org.antlr.v4.runtime.ParserRuleContext;
import org.plenum.problem.InputException;
import org.plenum.problem.Location;

/** Places and collects the faults of one source. */
final class Faults {
    private final ScriptSource source;
    private final Map<String, InputException> found = new LinkedHashMap<>();
    private int count;

    Faults(ScriptSource source) {
        this.source = source;
    }

    ScriptSource source() {
        return source;
    }

    InputException at(int line, String problem) {
        return new InputException(source.at(line), problem);
    }

    InputException at(ParserRuleContext tree, String problem) {
        return at(Syntax.line(tree), problem);
    }

    void add(InputException fault) {
        count++;
        found.putIfAbsent(fault.where() + fault.problem(), fault);
    }

    /** Runs one check; if it fails, keeps the fault so that checking can go on. */
    <T> Optional<T> attempt(Supplier<T> check) {
        try {
            return Optional.of(check.get());
        } catch (InputException e) {
            add(e);
            return Optional.empty();
        }
    }

    /** Returns how often a check has failed, a fault that is met again included. */
    int count() {
        return count;
    }

    List<InputException> all() {
        return found.values().stream()
                .sorted(Comparator.comparingInt(
                        fault -> fault.where().map(Location::line).orElse(0)))
                .toList();
    }

    void throwFirst() {
        if (!found.isEmpty()) {
            throw all().get(0);
        }
    }
}
