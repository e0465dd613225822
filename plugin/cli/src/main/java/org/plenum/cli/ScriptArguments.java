package org.plenum.cli;

import java.util.Collections;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.plenum.dictionary.SimpleType;
import org.plenum.formula.ScriptValues;
import org.plenum.problem.InputException;
import org.plenum.problem.Location;
import org.plenum.script.Parameter;
import org.plenum.script.ScriptType;
import org.plenum.script.Signature;
import org.plenum.text.Numbers;
import org.plenum.units.Range;
import org.plenum.units.Unit;

/** Reads a function's arguments from text, as its parameters' types say. */
final class ScriptArguments {
    private ScriptArguments() {}

    /** Returns a value for every parameter; an OUT parameter takes none from the text. */
    static List<Object> parse(Signature function, List<String> written) {
        List<String> taken = function.parameters().stream()
                .filter(parameter -> parameter.mode() != Parameter.Mode.OUT)
                .map(parameter -> parameter.type() + " " + parameter.name())
                .toList();
        if (taken.size() != written.size()) {
            throw new InputException(function.name() + " takes " + taken.size() + " --arg (" + String.join(", ", taken)
                    + "), not " + written.size() + ".");
        }
        Iterator<String> texts = written.iterator();
        return function.parameters().stream()
                .map(parameter ->
                        parameter.mode() == Parameter.Mode.OUT ? blank(parameter) : argument(parameter, texts.next()))
                .toList();
    }

    private static Object argument(Parameter parameter, String text) {
        try {
            return parameter.arrayLength().isEmpty()
                    ? single(parameter.type(), text)
                    : Stream.of(text.split("\\|", -1))
                            .map(item -> single(parameter.type(), item.strip()))
                            .toList();
        } catch (InputException e) {
            throw e.at(Location.of("--arg for " + parameter.name()));
        }
    }

    private static Object blank(Parameter parameter) {
        Object blank = single(parameter.type(), parameter.type() == ScriptType.STRING ? "" : "0");
        return parameter.arrayLength().isEmpty()
                ? blank
                : Collections.nCopies(parameter.arrayLength().getAsInt(), blank);
    }

    private static Object single(ScriptType type, String text) {
        return switch (type) {
            case STRING -> text;
            case REAL -> Numbers.parse(text);
            case INTEGER -> typed(SimpleType.Kind.INTEGER, text);
            case LOGICAL -> typed(SimpleType.Kind.BOOLEAN, text.replace(".", ""));
        };
    }

    private static Object typed(SimpleType.Kind kind, String text) {
        return ScriptValues.toScript(
                new SimpleType(kind, Range.unlimited(Unit.NONE), Map.of(), List.of()).parse(text), text);
    }
}
