package org.plenum.script;

import static org.plenum.script.ScriptType.INTEGER;
import static org.plenum.script.ScriptType.REAL;
import static org.plenum.script.ScriptType.STRING;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.Iterator;
import java.util.List;
import java.util.function.BiFunction;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.plenum.problem.InputException;
import org.plenum.text.Numbers;

/** The built-ins that the functions of VDI 3805 files call. Their meaning is inferred from such functions. */
final class VdiBuiltins {
    private static final Builtin TEXT_FIELD = lookup("VdiCWert", STRING, VdiBuiltins::field);

    private static final Pattern PLACEHOLDER = Pattern.compile("&|\\$+|(?:~+#*|#+)(?:\\.#+)?|\\|");

    private VdiBuiltins() {}

    static List<Builtin> all() {
        return List.of(
                TEXT_FIELD,
                lookup("VdiRWert", REAL, (path, records) -> number(field(path, records))),
                lookup("VdiIWert", INTEGER, (path, records) -> whole(field(path, records))),
                lookup(
                        "VdiErster",
                        INTEGER,
                        (path, records) -> indexes(path, 1, records).findFirst().orElse(0L)),
                lookup(
                        "VdiLetzter",
                        INTEGER,
                        (path, records) -> indexes(path, 1, records)
                                .reduce((earlier, later) -> later)
                                .orElse(0L)),
                lookup(
                        "VdiFolge",
                        INTEGER,
                        (path, records) -> indexes(path, 2, records)
                                .dropWhile(index -> !index.equals(path.get(path.size() - 1)))
                                .skip(1)
                                .findFirst()
                                .orElse(0L)),
                Builtin.of(
                        "VdiCString(STRING, INTEGER, INTEGER, INTEGER)", STRING, new Builtin.Pure(VdiBuiltins::part)),
                Builtin.of(
                        "VdiIString(STRING, INTEGER, INTEGER, INTEGER)",
                        INTEGER,
                        new Builtin.Pure(given -> whole(part(given)))),
                Builtin.of(
                        "VdiRString(STRING, INTEGER, INTEGER, INTEGER)",
                        REAL,
                        new Builtin.Pure(given -> number(part(given)))),
                Builtin.of("VdiString(STRING)", STRING, new Builtin.Pure(VdiBuiltins::formatted)),
                Builtin.of("VdiString(STRING, VALUE...)", STRING, new Builtin.Pure(VdiBuiltins::formatted)));
    }

    /** Tells whether a call's last argument is a variable that gets the length of its result. */
    static boolean measures(Builtin builtin, List<Expression> arguments) {
        return builtin.equals(TEXT_FIELD) && arguments.size() % 2 == 0;
    }

    private static Builtin lookup(String name, ScriptType result, BiFunction<List<Object>, Records, Object> body) {
        return Builtin.of(name + "(KEY...)", result, new Builtin.Lookup(body));
    }

    private static String field(List<Object> path, Records records) {
        if (path.size() < 3 || !(path.get(path.size() - 1) instanceof Long number)) {
            throw new InputException("give the types and indexes of records in turn, and then the number of a field.");
        }
        return follow(path, 1, records).field(number);
    }

    private static Stream<Long> indexes(List<Object> path, int tail, Records records) {
        return follow(path, tail, records).children(path.get(path.size() - tail).toString()).keySet().stream();
    }

    /** Follows the types and indexes that stand before the last few arguments. */
    private static Records.Node follow(List<Object> path, int tail, Records records) {
        int end = path.size() - tail;
        if (end < 0 || end % 2 != 0) {
            throw new InputException("each type of record on the way needs its index.");
        }
        Records.Node node = records.holding(path.get(0).toString());
        for (int i = 0; i < end; i += 2) {
            node = path.get(i + 1) instanceof Long index
                    ? node.children(path.get(i).toString()).get(index)
                    : null;
            if (node == null) {
                throw new InputException("there is no record "
                        + path.stream().limit(i + 2L).map(Object::toString).collect(Collectors.joining(" ")) + ".");
            }
        }
        return node;
    }

    private static double number(String text) {
        return text.isBlank() ? 0 : Numbers.parse(text);
    }

    /** An open place of a TGA number is below every index. */
    private static long whole(String text) {
        return text.matches("\\?+") ? -1 : (long) Math.max(-Limits.INTEGER, Math.min(Limits.INTEGER, number(text)));
    }

    private static String part(List<Object> given) {
        if (!given.get(1).equals(0L)) {
            throw new InputException("Plenum knows this function only with 0 as its second argument.");
        }
        String text = (String) given.get(0);
        long to = (Long) given.get(3);
        int end = to <= 0 ? text.length() : (int) Math.min(to, text.length());
        return text.substring((int) Math.min(end, Math.max((Long) given.get(2), 1) - 1), end);
    }

    private static String formatted(List<Object> given) {
        Iterator<Object> values = given.iterator();
        String text = PLACEHOLDER.matcher((String) values.next()).replaceAll(place -> {
            if (place.group().equals("|")) {
                return "";
            }
            if (!values.hasNext()) {
                throw new InputException("the mask '" + given.get(0) + "' has more places than there are values.");
            }
            return Matcher.quoteReplacement(filled(place.group(), values.next()));
        });
        if (text.length() > Limits.STRING_LENGTH) {
            throw new InputException("a string has at most " + Limits.STRING_LENGTH + " characters.");
        }
        return text;
    }

    private static String filled(String place, Object value) {
        String text = Conversions.text(value).stripTrailing();
        if (place.equals("&")) {
            return text;
        }
        if (place.startsWith("$")) {
            return (text + " ".repeat(place.length())).substring(0, place.length());
        }
        int decimals = place.contains(".") ? place.length() - place.indexOf('.') - 1 : 0;
        BigDecimal number = BigDecimal.valueOf(number(text)).setScale(decimals, RoundingMode.HALF_UP);
        String digits = number.toPlainString();
        String fill = (place.startsWith("~") ? "0" : " ").repeat(Math.max(0, place.length() - digits.length()));
        return number.signum() < 0 && place.startsWith("~") ? "-" + fill + digits.substring(1) : fill + digits;
    }
}
