package org.plenum.table.mapping;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.plenum.problem.InputException;
import org.plenum.problem.Location;

/** The text of a mapping, and the places in it where products go. Working on the text keeps its comments and layout. */
record MappingText(String text, Path file, List<Span> spans, int seriesCount) {
    private static final Pattern MARKUP = Pattern.compile(
            "<!--.*?-->|<!\\[CDATA\\[.*?]]>|<(series)[\\s/>]|<(fromTable)[\\s/>]|(</fromTable\\s*>)", Pattern.DOTALL);
    private static final Pattern ENCODING = Pattern.compile("\\A(\\s*<\\?xml[^>]*encoding\\s*=\\s*[\"'])[^\"']*");

    /** Where a {@code fromTable} stands, and in which series. */
    record Span(int from, int to, int series) {}

    /** A line that is put in, with the row or the instruction that it comes from. */
    record Line(String text, Location origin) {}

    /** The mapping with something in place of each {@code fromTable}, and the origin of each of its lines. */
    record Filled(String text, String name, List<Location> origins) {
        Location origin(Location place) {
            boolean isHere = place.source().equals(name) && place.line() > 0 && place.line() <= origins.size();
            return isHere ? origins.get(place.line() - 1) : place;
        }
    }

    static MappingText of(String written, Path file) {
        String text = ENCODING.matcher(written).replaceFirst("$1UTF-8");
        List<Span> spans = new ArrayList<>();
        int series = 0;
        int from = -1;
        for (Matcher found = MARKUP.matcher(text); found.find(); ) {
            if (found.group(1) != null) {
                series++;
            } else if (found.group(2) != null && from < 0) {
                from = found.start();
                if (series == 0
                        || (!spans.isEmpty() && spans.get(spans.size() - 1).series() == series - 1)) {
                    throw new InputException(where(text, file, from), "each <fromTable> needs a <series> of its own.");
                }
            } else if (found.group(3) != null && from >= 0) {
                spans.add(new Span(from, found.end(), series - 1));
                from = -1;
            }
        }
        if (from >= 0) {
            throw new InputException(where(text, file, from), "this <fromTable> has no </fromTable>.");
        }
        if (spans.isEmpty()) {
            throw new InputException(
                    Location.of(file.toString()),
                    "this is not a mapping: it has no <fromTable>. Import without a mapping to get a first one.");
        }
        return new MappingText(text, file, spans, series);
    }

    List<Node> instructions() {
        return spans.stream()
                .map(span -> Node.parse(text.substring(span.from(), span.to()), where(text, file, span.from())))
                .toList();
    }

    List<Integer> seriesNumbers() {
        return spans.stream().map(Span::series).toList();
    }

    Filled emptied() {
        return filled(spans.stream()
                .map(span -> List.of(new Line("", where(text, file, span.from()))))
                .toList());
    }

    Filled filled(List<List<Line>> contents) {
        StringBuilder out = new StringBuilder();
        List<Location> origins = new ArrayList<>(List.of(where(text, file, 0)));
        int done = 0;
        for (int i = 0; i < spans.size(); i++) {
            Span span = spans.get(i);
            copy(done, span.from(), out, origins);
            String before = text.substring(text.lastIndexOf('\n', span.from()) + 1, span.from());
            String indent = before.isBlank() ? before : "    ";
            List<Line> lines = contents.get(i);
            out.append(lines.get(0).text());
            for (Line line : lines.subList(1, lines.size())) {
                out.append('\n').append(indent).append(line.text());
                origins.add(line.origin());
            }
            done = span.to();
        }
        copy(done, text.length(), out, origins);
        return new Filled(out.toString(), file.toString(), origins);
    }

    private void copy(int from, int to, StringBuilder out, List<Location> origins) {
        int line = where(text, file, from).line();
        for (int i = from; i < to; i++) {
            if (text.charAt(i) == '\n') {
                origins.add(Location.of(file.toString(), ++line));
            }
        }
        out.append(text, from, to);
    }

    private static Location where(String text, Path file, int offset) {
        return Location.of(
                file.toString(),
                1 + (int) text.chars().limit(offset).filter(c -> c == '\n').count());
    }
}
