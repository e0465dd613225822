package org.plenum.cli;

import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.plenum.problem.InputException;
import org.plenum.script.Parameter;
import org.plenum.script.Signature;
import org.plenum.text.Numbers;

/** How a function's arguments and results are written on the command line. The script converts text to its types. */
final class ScriptArguments {
    private ScriptArguments() {}

    /** Returns the text, or for an array the texts, of every parameter that is not OUT. */
    static List<Object> parse(Signature function, List<String> written) {
        List<Parameter> taken = function.parameters().stream()
                .filter(parameter -> parameter.mode() != Parameter.Mode.OUT)
                .toList();
        if (taken.size() != written.size()) {
            String wanted = taken.stream().map(Parameter::toString).collect(Collectors.joining(", ", " (", ")"));
            throw new InputException(function.name() + " takes " + taken.size() + " --arg"
                    + (taken.isEmpty() ? "" : wanted) + ", not " + written.size() + ".");
        }
        return IntStream.range(0, taken.size())
                .mapToObj(i -> argument(taken.get(i), written.get(i)))
                .toList();
    }

    /** Writes a value so that it can be given as an argument again. */
    static String write(Object value) {
        if (value instanceof List<?> items) {
            return items.stream().map(ScriptArguments::write).collect(Collectors.joining(" | "));
        }
        return value instanceof Double number ? Numbers.exact(number) : value.toString();
    }

    private static Object argument(Parameter parameter, String text) {
        if (parameter.arrayLength().isEmpty()) {
            return text;
        }
        List<String> items = Stream.of(text.split("\\|", -1)).map(String::strip).toList();
        int length = parameter.arrayLength().getAsInt();
        if (items.size() != length) {
            throw new InputException(parameter.name() + " takes " + length + " values, not " + items.size()
                    + ". Write them in one --arg, as '1 | 2 | 3'.");
        }
        return items;
    }
}
