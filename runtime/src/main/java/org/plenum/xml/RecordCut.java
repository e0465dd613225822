package org.plenum.xml;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.StringJoiner;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.plenum.script.Records;

/**
 * Keeps the records that an excerpt's scripts and formulas can read, which of a VDI 3805 file are few. It goes by the
 * types that their calls spell out; a type that is computed stands for any.
 */
final class RecordCut {
    private static final Pattern CALL =
            Pattern.compile("(?i)\\bVdi(?:[CRI](Wert)|Erster|Letzter|Folge)\\b[\\s&]*(\\()?");
    private static final Pattern LITERAL = Pattern.compile("'([\\d.]+)'|\"([\\d.]+)\"|([1-9]\\d*)");
    private static final String ANY = "";

    /** Where the libraries start, as types and indexes in turn. */
    private final List<List<String>> scopes = new ArrayList<>();

    /** The types that each call follows down from there, or from a record above. */
    private final Set<List<String>> lookups = new HashSet<>();

    private boolean understood = true;

    /**
     * A record whose members are being read.
     *
     * @param lookups what is left of those that have led to it
     */
    private record Open(int indent, List<String> path, boolean inScope, List<List<String>> lookups) {}

    private RecordCut() {}

    static Optional<Element> of(Element records, List<Element> readers) {
        RecordCut cut = new RecordCut();
        readers.forEach(cut::scan);
        if (!cut.understood) {
            return Optional.of(records);
        }
        return cut.lookups.isEmpty()
                ? Optional.empty()
                : Optional.of(records.holding(List.of()).text(cut.kept(records.text())));
    }

    private void scan(Element element) {
        if (element.name().equals("library")) {
            scopes.add(XmlFile.words(element.get("records")));
        }
        scan(element.text());
        element.attributes().forEach(this::scan);
        element.children().forEach(this::scan);
    }

    private void scan(String text) {
        Matcher call = CALL.matcher(text);
        while (call.find()) {
            List<String> arguments = call.group(2) == null ? List.of() : arguments(text, call.end());
            understood &= !arguments.isEmpty();
            // A call for a value ends with the number of a field, which stands where a type would.
            int end = arguments.size() - (call.group(1) == null ? 0 : 2);
            lookups.add(IntStream.iterate(0, i -> i < end, i -> i + 2)
                    .mapToObj(i -> type(arguments.get(i)))
                    .toList());
        }
    }

    /** Returns none if the call does not end, or has a comment in it. */
    private static List<String> arguments(String text, int from) {
        List<String> arguments = new ArrayList<>();
        int depth = 0;
        int start = from;
        for (int i = from; i < text.length() && text.charAt(i) != '!' && !text.startsWith("//", i); i++) {
            char next = text.charAt(i);
            if (next == '\'' || next == '"') {
                i = text.indexOf(next, i + 1);
                if (i < 0) {
                    break;
                }
            } else if (depth == 0 && (next == ',' || next == ')')) {
                arguments.add(text.substring(start, i));
                start = i + 1;
                if (next == ')') {
                    return arguments;
                }
            } else {
                depth += next == '(' ? 1 : next == ')' ? -1 : 0;
            }
        }
        return List.of();
    }

    private static String type(String argument) {
        String bare = argument.replace('&', ' ').strip();
        return LITERAL.matcher(bare).matches() ? bare.replaceAll("['\"]", "") : ANY;
    }

    private String kept(String text) {
        StringJoiner kept = new StringJoiner("\n");
        Deque<Open> open = new ArrayDeque<>(List.of(new Open(-1, List.of(), true, List.copyOf(lookups))));
        text.lines().filter(line -> !line.isBlank()).forEach(line -> {
            int indent = line.length() - line.stripLeading().length();
            while (open.getFirst().indent() >= indent) {
                open.pop();
            }
            Open parent = open.getFirst();
            if (!parent.inScope() && parent.lookups().isEmpty()) {
                return;
            }
            List<String> fields = Records.fields(line);
            String index = fields.size() > 1 ? fields.get(1).replaceFirst("^0+(?=\\d)", "") : "";
            List<String> path = Stream.concat(parent.path().stream(), Stream.of(fields.get(0), index))
                    .toList();
            boolean inScope = scopes.stream().anyMatch(scope -> Collections.indexOfSubList(scope, path) == 0);
            List<List<String>> leading = parent.lookups().stream()
                    .filter(types ->
                            !types.isEmpty() && List.of(ANY, fields.get(0)).contains(types.get(0)))
                    .toList();
            Stream<List<String>> onward =
                    leading.stream().filter(types -> types.size() > 1).map(types -> types.subList(1, types.size()));
            open.push(new Open(
                    indent,
                    path,
                    inScope,
                    Stream.concat(onward, inScope ? lookups.stream() : Stream.empty())
                            .toList()));
            if (inScope || !leading.isEmpty()) {
                kept.add(line);
            }
        });
        return kept.toString();
    }
}
