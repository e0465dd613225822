package org.plenum.script;

import static org.plenum.script.ExpressionWriter.name;

import java.util.List;
import java.util.StringJoiner;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * Writes a script or a formula as one JavaScript function, which takes the guards and a library and gives an object
 * with {@code entries} for Java and {@code functions} for formulas. Nothing is global, so scripts cannot meet.
 *
 * <p>An entry takes whether it is the outermost call, then the arguments. It returns the result; or, if a parameter can
 * be changed, an array of the result and the parameters.
 */
final class Transpiler {
    private static final String START = """
            (function (guards, library) {
              'use strict';
              const {
                fail, begin, charge, step, enter, real, integer, divisor, remainder, quotient, modulo, power,
                integerPower, maths, nearest, sign, stride, text, trimmed, host, cut, index, filled, copy, section,
                store, sum, extreme,
              } = guards;
            """;

    private Transpiler() {}

    static String script(List<Definition> definitions) {
        StringBuilder code = new StringBuilder(START);
        for (Definition definition : definitions) {
            code.append('\n');
            FunctionWriter.write(definition)
                    .forEach(line -> code.append("  ").append(line).append('\n'));
        }
        List<Routine> routines = definitions.stream().map(Definition::routine).toList();
        code.append("\n  return {\n    functions: {").append(names(routines)).append("},\n    entries: [\n");
        routines.forEach(routine -> code.append(entry(routine)));
        return code.append("    ],\n  };\n})\n").toString();
    }

    static String formula(Expression expression, List<Variable> variables, List<Routine> callees) {
        ExpressionWriter writer = new ExpressionWriter(true);
        String value = writer.value(expression);
        return START
                + (callees.isEmpty() ? "" : "  const {" + names(callees) + "} = library.functions;\n")
                + "  const depth = 0;\n"
                + "  return {entries: [" + parameters(variables) + " => (begin(outermost), charge(" + writer.takeCost()
                + "), " + value + ")]};\n})\n";
    }

    private static String names(List<Routine> routines) {
        return routines.stream().map(ExpressionWriter::name).collect(Collectors.joining(", "));
    }

    private static String parameters(List<Variable> variables) {
        return Stream.concat(Stream.of("outermost"), variables.stream().map(ExpressionWriter::name))
                .collect(Collectors.joining(", ", "(", ")"));
    }

    private static String entry(Routine routine) {
        StringBuilder code =
                new StringBuilder("      " + parameters(routine.parameters()) + " => {\n        begin(outermost);\n");
        StringJoiner call = new StringJoiner(", ", name(routine) + "(", ")").add(routine.line() + ", 1");
        StringBuilder outputs = new StringBuilder();
        for (Variable parameter : routine.parameters()) {
            String name = name(parameter);
            boolean boxed = parameter.isBorrowed() && !parameter.isArray();
            if (boxed || parameter.isArray()) {
                String own = boxed ? "[" + name + "]" : "copy(" + name + ", " + parameter.length() + ")";
                code.append("        " + name + " = " + own + ";\n");
            }
            call.add(boxed ? name + ", 0" : name);
            outputs.append(", ").append(boxed ? name + "[0]" : name);
        }
        boolean changes = routine.parameters().stream().anyMatch(Variable::isBorrowed);
        return code + "        return " + (changes ? "[" + call + outputs + "]" : call) + ";\n      },\n";
    }
}
