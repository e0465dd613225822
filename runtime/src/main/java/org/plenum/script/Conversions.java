package org.plenum.script;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import org.plenum.problem.InputException;
import org.plenum.text.Numbers;

/** Brings values from outside a script to the types that it asks for. Refusals have no place. */
final class Conversions {
    private Conversions() {}

    /** Returns a value of the right type for every parameter; that of an {@code OUT} parameter is blank. */
    static List<Object> arguments(Signature signature, List<Object> given) {
        List<Parameter> parameters = signature.parameters();
        boolean withOuts = given.size() == parameters.size();
        if (!withOuts
                && given.size()
                        != parameters.stream()
                                .filter(each -> each.mode() != Parameter.Mode.OUT)
                                .count()) {
            throw new InputException(wrongCount(signature, given.size()));
        }
        List<Object> values = new ArrayList<>(parameters.size());
        int next = 0;
        for (Parameter parameter : parameters) {
            if (parameter.mode() == Parameter.Mode.OUT) {
                values.add(parameter.arrayLength().isPresent() ? array(List.of(), parameter) : blank(parameter.type()));
                next += withOuts ? 1 : 0;
            } else if (parameter.arrayLength().isPresent()) {
                values.add(array(given.get(next++), parameter));
            } else {
                values.add(single(given.get(next++), parameter.type(), parameter::name));
            }
        }
        return values;
    }

    static String wrongCount(Signature signature, int given) {
        int wanted = signature.parameters().size();
        String parameters =
                signature.parameters().stream().map(Parameter::toString).collect(Collectors.joining(", "));
        return signature.name() + " takes " + wanted + (wanted == 1 ? " argument" : " arguments")
                + (wanted == 0 ? "" : " (" + parameters + ")") + ", not " + given + ".";
    }

    /** An empty list stands for an array of blanks, for a function that only fills it. */
    private static List<Object> array(Object given, Parameter parameter) {
        int length = parameter.arrayLength().orElseThrow();
        if (given instanceof List<?> items && items.isEmpty() && parameter.mode() != Parameter.Mode.IN) {
            return Collections.nCopies(length, blank(parameter.type()));
        }
        if (!(given instanceof List<?> items) || items.size() != length) {
            throw new InputException(parameter.name() + " must be an array of " + length + " values.");
        }
        return items.stream()
                .map(item -> single(item, parameter.type(), () -> "an element of " + parameter.name()))
                .toList();
    }

    /** Returns what a variable holds before anything is assigned to it. */
    static Object blank(ScriptType type) {
        return switch (type) {
            case INTEGER -> (Object) 0L;
            case REAL -> (Object) 0.0;
            case LOGICAL -> (Object) false;
            case STRING -> "";
        };
    }

    static Object single(Object value, ScriptType type, Supplier<String> what) {
        if (value instanceof Double number && !Double.isFinite(number)) {
            throw refusal(value, "a finite number", what);
        }
        return switch (type) {
            case INTEGER -> (Object) whole(value, what);
            case REAL -> (Object) number(value, what);
            case LOGICAL -> (Object) logical(value, what);
            case STRING -> string(value, what);
        };
    }

    private static double number(Object value, Supplier<String> what) {
        if (value instanceof Number number) {
            return number.doubleValue();
        }
        if (!(value instanceof String text)) {
            throw refusal(value, "a number", what);
        }
        try {
            return Numbers.parse(text);
        } catch (InputException e) {
            throw new InputException(what.get() + ": " + e.problem());
        }
    }

    private static long whole(Object value, Supplier<String> what) {
        double number = number(value, what);
        if (number != Math.rint(number)) {
            throw refusal(value, "a whole number", what);
        }
        if (Math.abs(number) > Limits.INTEGER) {
            throw refusal(value, "within the range of an INTEGER", what);
        }
        return (long) number;
    }

    private static boolean logical(Object value, Supplier<String> what) {
        if (value instanceof Boolean flag) {
            return flag;
        }
        return switch (value instanceof String text ? Scope.key(text.strip()) : "") {
            case "true", ".true.", "yes", "1" -> true;
            case "false", ".false.", "no", "0" -> false;
            default -> throw refusal(value, "true or false", what);
        };
    }

    private static String string(Object value, Supplier<String> what) {
        if (value instanceof List) {
            throw refusal(value, "a single string", what);
        }
        String text = text(value);
        if (text.length() > Limits.STRING_LENGTH) {
            throw new InputException(what.get() + ": " + Limits.STRING_TOO_LONG);
        }
        return text;
    }

    private static InputException refusal(Object value, String wanted, Supplier<String> what) {
        return new InputException(what.get() + ": '" + value + "' is not " + wanted + ".");
    }

    /** Writes a single value. A whole number has no decimal point, and no number an exponent. */
    static String text(Object value) {
        return value instanceof Double number ? Numbers.exact(number) : value.toString();
    }

    static String written(List<Object> path) {
        return path.stream().map(Object::toString).collect(Collectors.joining("."));
    }
}
