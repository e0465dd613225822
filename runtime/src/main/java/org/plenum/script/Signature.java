package org.plenum.script;

import java.util.List;
import java.util.stream.Collectors;
import org.plenum.problem.InputException;

/** What a caller must know of a function. It is also the standard's specification of one. */
public record Signature(String name, ScriptType result, List<Parameter> parameters) {

    public Signature {
        parameters = List.copyOf(parameters);
    }

    /** Reads a header such as {@code REAL FUNCTION Loss (REAL flow IN)}, with its declarations if it has Fortran's form. */
    public static Signature parse(String header) {
        Faults faults = new Faults(new ScriptSource(header, "specification", 1));
        try {
            return ScriptChecker.specification(faults);
        } catch (InputException e) {
            // Only the caller knows where the header stands.
            throw new InputException(e.problem());
        }
    }

    @Override
    public String toString() {
        return parameters.stream()
                .map(Parameter::toString)
                .collect(Collectors.joining(", ", result + " FUNCTION " + name + " (", ")"));
    }
}
