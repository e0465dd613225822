package org.plenum.script;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collection;
import java.util.Deque;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.plenum.problem.Candidates;
import org.plenum.problem.InputException;

/** A set of functions, checked and transpiled. */
public final class Script {
    private final ScriptSource source;
    private final Map<String, Routine> routines;
    private final List<ValueAccess> accesses;
    private final List<Definition> definitions;
    private final Program program;

    /**
     * What a call gives.
     *
     * @param outputs the value of every parameter after the call, by position
     */
    public record Result(Object value, List<Object> outputs) {
        public Result {
            outputs = List.copyOf(outputs);
        }
    }

    private Script(ScriptSource source, List<Definition> definitions, String javaScript, Records records) {
        this.source = source;
        this.definitions = definitions;
        this.routines = new LinkedHashMap<>();
        definitions.forEach(each -> routines.put(Scope.key(each.routine().name()), each.routine()));
        this.accesses =
                definitions.stream().flatMap(each -> each.accesses().stream()).toList();
        this.program = new Program(source, javaScript, Optional.empty(), records);
    }

    /** Compiles the script, or throws its first fault. */
    public static Script compile(ScriptSource source) {
        Faults faults = new Faults(source);
        List<Definition> definitions = ScriptChecker.check(faults);
        faults.throwFirst();
        return new Script(source, definitions, Transpiler.script(definitions), Records.NONE);
    }

    /** Returns the same functions, whose {@code Vdi...} built-ins read these records. */
    public Script reading(Records records) {
        return new Script(source, definitions, program.javaScript(), records);
    }

    /** Returns all the faults of the script in the order of its lines; none if it compiles. */
    public static List<InputException> faults(ScriptSource source) {
        Faults faults = new Faults(source);
        try {
            ScriptChecker.check(faults);
        } catch (InputException tooLong) {
            faults.add(tooLong);
        }
        return faults.all();
    }

    /** Starts GraalJS on a daemon thread, so that the first call waits less. */
    public static void warmUp() {
        Sandbox.warmUp();
    }

    public List<Signature> functions() {
        return routines.values().stream().map(Routine::signature).toList();
    }

    /** Returns the function of that name, in any case, or refuses the name with the candidates. */
    public Signature function(String name) {
        return routine(name).signature();
    }

    /** Returns the transpiler's output. */
    public String javaScript() {
        return program.javaScript();
    }

    public List<ValueAccess> accesses() {
        return accesses;
    }

    /** Returns where one function, and all that it can reach, read a product's values. */
    public List<ValueAccess> accesses(String function) {
        return accessesFrom(List.of(routine(function)));
    }

    public boolean readsValues() {
        return !accesses.isEmpty();
    }

    /**
     * Runs a function.
     *
     * @param arguments one for each parameter, or one for each that is not {@code OUT}; text is converted where a
     *     number or a logical value is needed
     */
    public Result call(String function, List<Object> arguments, ProductValues values) {
        Routine routine = routine(function);
        Signature signature = routine.signature();
        List<Object> inputs;
        try {
            inputs = Conversions.arguments(signature, arguments);
        } catch (InputException e) {
            throw e.at(source.at(routine.line()));
        }
        return Sandbox.shared().run(program, routine.number(), routine.line(), signature, inputs, values);
    }

    /** Returns where those functions, and all that they can reach, read a product's values. */
    List<ValueAccess> accessesFrom(Collection<Routine> starts) {
        List<ValueAccess> found = new ArrayList<>();
        BitSet seen = new BitSet();
        Deque<Routine> waiting = new ArrayDeque<>(starts);
        while (!waiting.isEmpty()) {
            int number = waiting.pop().number();
            if (!seen.get(number)) {
                seen.set(number);
                found.addAll(definitions.get(number).accesses());
                waiting.addAll(definitions.get(number).callees());
            }
        }
        return List.copyOf(found);
    }

    Map<String, Routine> routines() {
        return routines;
    }

    Program program() {
        return program;
    }

    private Routine routine(String name) {
        Routine routine = routines.get(Scope.key(name));
        if (routine == null) {
            List<String> names = routines.values().stream().map(Routine::name).toList();
            throw new InputException(
                    source.at(1),
                    "the script has no function '" + name + "'. It has " + Candidates.near(name, names) + ".");
        }
        return routine;
    }
}
