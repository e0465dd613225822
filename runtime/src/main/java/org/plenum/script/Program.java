package org.plenum.script;

import java.util.List;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.stream.LongStream;
import org.graalvm.polyglot.Value;
import org.jspecify.annotations.Nullable;
import org.plenum.problem.Location;

/** A transpiled script or formula, and what GraalJS has made of it once it has been called. */
final class Program {
    private final ScriptSource source;
    private final String javaScript;
    private final Optional<Program> library;
    private final Records records;

    /** Touched only under the sandbox's lock. It is kept here so that it is collected with its script. */
    private @Nullable Loaded loaded;

    /** The object that the JavaScript gives, and its entries. */
    record Loaded(Value exports, List<Value> entries) {}

    Program(ScriptSource source, String javaScript, Optional<Program> library) {
        this(source, javaScript, library, library.map(Program::records).orElse(Records.NONE));
    }

    Program(ScriptSource source, String javaScript, Optional<Program> library, Records records) {
        this.records = records;
        this.source = source;
        this.javaScript = javaScript;
        this.library = library;
    }

    Records records() {
        return records;
    }

    String javaScript() {
        return javaScript;
    }

    /** Returns the place of a line as the JavaScript gives it: negative in a formula, positive in a script. */
    Location at(int line) {
        return line > 0 && library.isPresent() ? library.get().at(line) : source.at(Math.abs(line));
    }

    /** Loads the program on its first use; the loader is given its text and what its library exports. */
    Loaded load(BiFunction<String, Optional<Value>, Value> loader) {
        if (loaded == null) {
            Value exports = loader.apply(
                    javaScript, library.map(program -> program.load(loader).exports()));
            Value entries = exports.getMember("entries");
            loaded = new Loaded(
                    exports,
                    LongStream.range(0, entries.getArraySize())
                            .mapToObj(entries::getArrayElement)
                            .toList());
        }
        return loaded;
    }
}
