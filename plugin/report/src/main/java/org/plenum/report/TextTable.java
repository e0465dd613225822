package org.plenum.report;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.stream.IntStream;

/** Rows of text in aligned columns. */
public final class TextTable {
    private final String indent;
    private final List<List<String>> rows = new ArrayList<>();

    public TextTable(String indent) {
        this.indent = indent;
    }

    public TextTable add(String... cells) {
        return add(List.of(cells));
    }

    public TextTable add(List<String> cells) {
        rows.add(cells.stream().map(cell -> cell.replace('\n', ' ')).toList());
        return this;
    }

    /** Prints a blank line, the heading and the rows; nothing if there are no rows. */
    public void printUnder(String heading, Consumer<String> out) {
        if (!rows.isEmpty()) {
            out.accept("\n" + heading);
            print(out);
        }
    }

    public void print(Consumer<String> out) {
        Map<Integer, Integer> widths = new HashMap<>();
        rows.forEach(row -> IntStream.range(0, row.size())
                .forEach(column -> widths.merge(column, row.get(column).length(), Math::max)));
        for (List<String> row : rows) {
            StringBuilder line = new StringBuilder(indent);
            for (int column = 0; column < row.size(); column++) {
                int width = widths.getOrDefault(column, 0);
                line.append(row.get(column))
                        .append(" "
                                .repeat(width == 0 ? 0 : width - row.get(column).length() + 2));
            }
            out.accept(line.toString().stripTrailing());
        }
    }
}
