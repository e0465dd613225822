package org.plenum.table.mapping;

import static java.util.stream.Collectors.toSet;

import java.util.List;
import java.util.Set;
import org.plenum.table.Column;
import org.plenum.table.Row;

/** An {@code only}: lets in the rows that have one of some values in a column. */
record Filter(Column column, Set<String> values) {
    static List<Filter> within(Node parent, Columns columns) {
        return parent.all("only").stream()
                .map(node -> {
                    node.required("values");
                    return new Filter(
                            columns.named(node, "column"),
                            node.items("values").stream().map(Field::key).collect(toSet()));
                })
                .toList();
    }

    static boolean letIn(List<Filter> filters, Row row) {
        return filters.stream()
                .allMatch(filter -> filter.values.contains(
                        Field.key(Markup.oneLine(row.cell(filter.column).text()))));
    }
}
