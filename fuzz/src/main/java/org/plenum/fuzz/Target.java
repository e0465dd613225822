package org.plenum.fuzz;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.plenum.problem.InputException;

/** One kind of input. */
interface Target {

    Path ROOT = Path.of(System.getProperty("plenum.root"));

    static Target named(String name) {
        return switch (name) {
            case "step" -> new StepTarget();
            case "model" -> new ModelTarget();
            case "library" -> new LibraryTarget();
            case "script" -> new ScriptTarget();
            case "vdi" -> new VdiTarget();
            default -> throw new IllegalArgumentException("there is no target " + name);
        };
    }

    /** Returns inputs to start from, taken from the project's own samples and tests. */
    List<String> seeds() throws IOException;

    /** Reads the input and uses it, or refuses it with an {@link InputException}. */
    void use(byte[] input) throws IOException;

    /** Returns whether a step was carried out rather than refused, so that the next can be tried all the same. */
    static boolean attempt(Runnable step) {
        try {
            step.run();
            return true;
        } catch (InputException refused) {
            return false;
        }
    }
}
