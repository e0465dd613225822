package org.plenum.script;

import static org.plenum.script.ScriptType.INTEGER;
import static org.plenum.script.ScriptType.REAL;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** All the built-in functions. Of the forms of one name, the first that takes the arguments is used. */
final class Builtins {
    /** Not in the table, since it evaluates only one of its values and has the type of both. */
    static final String MERGE = "MERGE";

    private static final List<Builtin> ALL = Stream.of(
                    mathematics(), arrays(), productValues(), TextBuiltins.all(), VdiBuiltins.all())
            .flatMap(List::stream)
            .toList();
    private static final Map<String, List<Builtin>> BY_NAME =
            ALL.stream().collect(Collectors.groupingBy(builtin -> Scope.key(builtin.name())));

    private Builtins() {}

    static List<Builtin> named(String name) {
        return BY_NAME.getOrDefault(Scope.key(name), List.of());
    }

    static List<String> names() {
        return Stream.concat(ALL.stream().map(Builtin::name), Stream.of(MERGE))
                .filter(name -> !name.contains(" "))
                .distinct()
                .toList();
    }

    /** Returns the number by which JavaScript calls a built-in that is written in Java. */
    static int number(Builtin builtin) {
        return ALL.indexOf(builtin);
    }

    static Builtin numbered(int number) {
        return ALL.get(number);
    }

    private static List<Builtin> mathematics() {
        List<Builtin> all = new ArrayList<>();
        for (String name : List.of(
                "SQRT", "EXP", "LOG", "LOG10", "SIN", "COS", "TAN", "ASIN", "ACOS", "ATAN", "SINH", "COSH", "TANH")) {
            all.add(inline(name + "(REAL)", REAL, "maths(@, '" + name + "', Math." + Scope.key(name) + ", #)"));
        }
        for (ScriptType type : List.of(INTEGER, REAL)) {
            String two = "(" + type + ", " + type;
            all.add(inline("ABS(" + type + ")", type, "Math.abs(#)"));
            all.add(inline("MIN" + two + "...)", type, "Math.min(#)"));
            all.add(inline("MAX" + two + "...)", type, "Math.max(#)"));
            all.add(inline("MOD" + two + ")", type, "remainder(@, #)"));
            all.add(inline("MODULO" + two + ")", type, "modulo(@, #)"));
            all.add(inline("SIGN" + two + ")", type, "sign(#)"));
        }
        all.add(inline("ATAN2(REAL, REAL)", REAL, "Math.atan2(#)"));
        all.add(inline("PI()", REAL, "Math.PI"));
        all.add(inline("INT(REAL)", INTEGER, "integer(@, Math.trunc(#))"));
        all.add(inline("NINT(REAL)", INTEGER, "integer(@, nearest(#))"));
        all.add(inline("FLOOR(REAL)", INTEGER, "integer(@, Math.floor(#))"));
        all.add(inline("CEILING(REAL)", INTEGER, "integer(@, Math.ceil(#))"));
        for (String name : List.of("REAL", "FLOAT", "DBLE")) {
            all.add(inline(name + "(REAL)", REAL, "(#)"));
        }
        return all;
    }

    private static List<Builtin> arrays() {
        List<Builtin> all = new ArrayList<>();
        for (ScriptType type : List.of(INTEGER, REAL)) {
            String array = "(" + type + "_ARRAY)";
            all.add(inline("SUM" + array, type, "sum(@, " + Scope.key(type.name()) + ", #)"));
            all.add(inline("MINVAL" + array, type, "extreme(@, Math.min, #)"));
            all.add(inline("MAXVAL" + array, type, "extreme(@, Math.max, #)"));
        }
        all.add(inline("SIZE(ARRAY)", INTEGER, "#.length"));
        return all;
    }

    private static List<Builtin> productValues() {
        List<Builtin> all = new ArrayList<>();
        for (ScriptType type : ScriptType.values()) {
            all.add(Builtin.of(
                    "GET_" + type + "_VALUE(KEY...)",
                    type,
                    new Builtin.Reader((path, values) ->
                            Conversions.single(values.get(path), type, () -> Conversions.written(path)))));
        }
        all.add(Builtin.of(
                "GET_COUNT(KEY...)", INTEGER, new Builtin.Reader((path, values) -> (long) values.count(path))));
        return all;
    }

    private static Builtin inline(String form, ScriptType result, String template) {
        return Builtin.of(form, result, new Builtin.Inline(template));
    }
}
