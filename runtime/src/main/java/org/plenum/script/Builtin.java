package org.plenum.script;

import java.util.ArrayList;
import java.util.List;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.plenum.problem.InputException;

/**
 * One form of a built-in function.
 *
 * @param repeats whether the last parameter may be given any number of times more
 */
record Builtin(String name, List<Takes> parameters, boolean repeats, ScriptType result, Body body) {

    /** What a parameter accepts. */
    enum Takes {
        INTEGER,
        REAL,
        STRING,
        /** A single value of any type. */
        VALUE,
        /** A step of a path: a string or an integer. */
        KEY,
        INTEGER_ARRAY,
        REAL_ARRAY,
        ARRAY;

        boolean accepts(Expression argument) {
            ScriptType type = argument.type();
            return argument.isArray() == (this == INTEGER_ARRAY || this == REAL_ARRAY || this == ARRAY)
                    && switch (this) {
                        case INTEGER, INTEGER_ARRAY -> type == ScriptType.INTEGER;
                        case REAL, REAL_ARRAY -> argument.isNumber();
                        case STRING -> type == ScriptType.STRING;
                        case KEY -> type == ScriptType.STRING || type == ScriptType.INTEGER;
                        case VALUE, ARRAY -> true;
                    };
        }
    }

    /**
     * How the result is found. Java gets a number as a Long if it is whole and as a Double otherwise, and refuses by an
     * {@link InputException} without a place.
     */
    sealed interface Body {}

    /** JavaScript, in which {@code @} stands for the line and {@code #} for the arguments. */
    record Inline(String template) implements Body {}

    /** Java that needs only its arguments. */
    record Pure(Function<List<Object>, Object> function) implements Body {}

    /** Java that reads the product's values. */
    record Reader(BiFunction<List<Object>, ProductValues, Object> function) implements Body {}

    /** Java that reads the records that the script was given. */
    record Lookup(BiFunction<List<Object>, Records, Object> function) implements Body {}

    /** Makes a built-in from a form such as {@code MAX(REAL, REAL...)}. */
    static Builtin of(String form, ScriptType result, Body body) {
        int open = form.indexOf('(');
        List<Takes> parameters = new ArrayList<>();
        for (String word :
                form.substring(open + 1, form.length() - 1).replace("...", "").split(",", -1)) {
            if (!word.isEmpty()) {
                parameters.add(Takes.valueOf(word.strip()));
            }
        }
        return new Builtin(form.substring(0, open), parameters, form.endsWith("...)"), result, body);
    }

    boolean takes(List<Expression> arguments) {
        int count = parameters.size();
        return (repeats ? arguments.size() >= count : arguments.size() == count)
                && IntStream.range(0, arguments.size())
                        .allMatch(i -> parameters.get(Math.min(i, count - 1)).accepts(arguments.get(i)));
    }

    String written() {
        return parameters.stream()
                .map(takes -> switch (takes) {
                    case KEY -> "STRING or INTEGER";
                    case VALUE -> "any value";
                    default -> takes.name().replace('_', ' ').replace("ARRAY", "array");
                })
                .collect(Collectors.joining(", ", "(", repeats ? ", ...)" : ")"));
    }
}
