package org.plenum.script;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.locks.ReentrantLock;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.graalvm.polyglot.Context;
import org.graalvm.polyglot.EnvironmentAccess;
import org.graalvm.polyglot.HostAccess;
import org.graalvm.polyglot.PolyglotAccess;
import org.graalvm.polyglot.PolyglotException;
import org.graalvm.polyglot.Value;
import org.graalvm.polyglot.io.IOAccess;
import org.graalvm.polyglot.proxy.ProxyArray;
import org.graalvm.polyglot.proxy.ProxyExecutable;
import org.jspecify.annotations.Nullable;
import org.plenum.problem.InputException;
import org.plenum.problem.Location;

/** The one GraalJS context, in which calls take turns. A product's values may call in again on the same thread. */
final class Sandbox {
    private static final AtomicBoolean WARMED = new AtomicBoolean();
    private static final Pattern OVERFLOW =
            Pattern.compile("Maximum call stack size|Stack overflow|StackOverflowError");
    private static @Nullable Sandbox shared;

    private final ReentrantLock turn = new ReentrantLock();
    private final Deque<Running> running = new ArrayDeque<>();
    private final Context context = lockedContext();
    private final Value guards;

    private record Running(Program program, ProductValues values) {}

    private Sandbox() {
        ProxyExecutable fail = this::fail;
        ProxyExecutable builtin = this::builtin;
        guards = context.eval("js", guardsText())
                .execute(fail, builtin, Limits.STEPS, Limits.CALL_DEPTH, Limits.STRING_LENGTH);
    }

    static synchronized Sandbox shared() {
        if (shared == null) {
            shared = new Sandbox();
        }
        return shared;
    }

    static void warmUp() {
        if (!WARMED.getAndSet(true)) {
            Thread thread = new Thread(Sandbox::shared, "plenum-graaljs-start");
            thread.setDaemon(true);
            // A failure to start happens again in the first call, which has someone to report it to.
            thread.setUncaughtExceptionHandler((failed, cause) -> {});
            thread.start();
        }
    }

    static Context lockedContext() {
        return Context.newBuilder("js")
                .allowHostAccess(HostAccess.NONE)
                // Any filter, even one that refuses every class, would define the global Java.
                .allowHostClassLookup(null)
                .allowHostClassLoading(false)
                .allowPolyglotAccess(PolyglotAccess.NONE)
                .allowEnvironmentAccess(EnvironmentAccess.NONE)
                .allowIO(IOAccess.NONE)
                .allowNativeAccess(false)
                .allowCreateThread(false)
                .allowCreateProcess(false)
                .in(InputStream.nullInputStream())
                .out(OutputStream.nullOutputStream())
                .err(OutputStream.nullOutputStream())
                .allowExperimentalOptions(true)
                .option("engine.WarnInterpreterOnly", "false")
                .option("js.allow-eval", "false")
                .option("js.load", "false")
                .option("js.print", "false")
                .option("js.console", "false")
                .option("js.graal-builtin", "false")
                .option("js.polyglot-builtin", "false")
                .option("js.java-package-globals", "false")
                .build();
    }

    private static String guardsText() {
        try (InputStream in = Objects.requireNonNull(Sandbox.class.getResourceAsStream("runtime.js"))) {
            return new String(in.readAllBytes(), StandardCharsets.UTF_8);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /**
     * Runs one entry of a program.
     *
     * @param line where a failure is reported that has no line of its own
     * @param inputs one value of the right type for each parameter
     */
    Script.Result run(
            Program program, int entry, int line, Signature signature, List<Object> inputs, ProductValues values) {
        turn.lock();
        running.push(new Running(program, values));
        try {
            if (running.size() > Limits.NESTED_CALLS) {
                throw new InputException(
                        program.at(line),
                        "values depend on each other more than " + Limits.NESTED_CALLS + " deep. Look for a cycle.");
            }
            Object[] arguments = new Object[inputs.size() + 1];
            arguments[0] = running.size() == 1;
            for (int i = 0; i < inputs.size(); i++) {
                arguments[i + 1] = toGuest(inputs.get(i));
            }
            return result(program.load(this::load).entries().get(entry).execute(arguments), signature, inputs);
        } catch (PolyglotException e) {
            throw translated(e, program.at(line));
        } catch (StackOverflowError e) {
            throw tooDeep(program.at(line), e);
        } finally {
            running.pop();
            turn.unlock();
        }
    }

    private Value load(String javaScript, Optional<Value> library) {
        return context.eval("js", javaScript).execute(guards, library.orElse(null));
    }

    private static RuntimeException translated(PolyglotException e, Location where) {
        if (e.isHostException() && e.asHostException() instanceof RuntimeException cause) {
            return cause;
        }
        boolean overflow = e.isHostException()
                ? e.asHostException() instanceof StackOverflowError
                : OVERFLOW.matcher(String.valueOf(e.getMessage())).find();
        return overflow ? tooDeep(where, e) : e;
    }

    /** Calls and expressions, each within its limit, can together be too much for a thread's stack. */
    private static InputException tooDeep(Location where, Throwable cause) {
        return new InputException(where, "calls and expressions nest too deep. Look for an endless recursion.", cause);
    }

    private static Object toGuest(Object value) {
        if (value instanceof List<?> items) {
            return ProxyArray.fromArray(items.stream().map(Sandbox::toGuest).toArray());
        }
        // GraalJS calculates with ints and doubles, and would convert a long at every use.
        if (value instanceof Long whole) {
            return whole == whole.intValue() ? (Object) whole.intValue() : (Object) whole.doubleValue();
        }
        return value;
    }

    private static Script.Result result(Value returned, Signature signature, List<Object> inputs) {
        List<Parameter> parameters = signature.parameters();
        List<Object> outputs = new ArrayList<>(inputs);
        boolean changes = false;
        for (int i = 0; i < parameters.size(); i++) {
            Parameter parameter = parameters.get(i);
            if (parameter.mode() != Parameter.Mode.IN) {
                changes = true;
                outputs.set(i, output(returned.getArrayElement(i + 1L), parameter));
            }
        }
        return new Script.Result(
                fromGuest(changes ? returned.getArrayElement(0) : returned, signature.result()), outputs);
    }

    private static Object output(Value value, Parameter parameter) {
        return parameter.arrayLength().isEmpty()
                ? fromGuest(value, parameter.type())
                : IntStream.range(0, parameter.arrayLength().getAsInt())
                        .mapToObj(i -> fromGuest(value.getArrayElement(i), parameter.type()))
                        .toList();
    }

    /** Adding 0 turns -0 into 0. */
    private static Object fromGuest(Value value, ScriptType type) {
        return switch (type) {
            case INTEGER -> (Object) (long) value.asDouble();
            case REAL -> (Object) (value.asDouble() + 0);
            case LOGICAL -> (Object) value.asBoolean();
            case STRING -> value.asString();
        };
    }

    private static Object fromGuest(Value value) {
        if (value.isNumber()) {
            double number = value.asDouble();
            return number == Math.rint(number) && Math.abs(number) <= Limits.INTEGER
                    ? (Object) (long) number
                    : (Object) number;
        }
        return value.isBoolean() ? (Object) value.asBoolean() : value.asString();
    }

    private Object fail(Value... arguments) {
        throw new InputException(running.getFirst().program().at(arguments[0].asInt()), arguments[1].asString());
    }

    private Object builtin(Value... arguments) {
        Running call = running.getFirst();
        Builtin builtin = Builtins.numbered(arguments[1].asInt());
        List<Object> given = new ArrayList<>(arguments.length);
        for (int i = 2; i < arguments.length; i++) {
            given.add(fromGuest(arguments[i]));
        }
        try {
            if (builtin.body() instanceof Builtin.Lookup lookup) {
                return toGuest(lookup.function().apply(given, call.program().records()));
            }
            return toGuest(
                    builtin.body() instanceof Builtin.Reader reader
                            ? reader.function().apply(given, call.values())
                            : ((Builtin.Pure) builtin.body()).function().apply(given));
        } catch (InputException e) {
            throw e.at(call.program().at(arguments[0].asInt()));
        }
    }
}
