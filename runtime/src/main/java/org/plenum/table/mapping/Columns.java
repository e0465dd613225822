package org.plenum.table.mapping;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.plenum.problem.InputException;
import org.plenum.table.Column;
import org.plenum.table.Sheet;

/** Finds the columns that a mapping names, and remembers which it has not. */
final class Columns {
    private final Sheet sheet;
    private final Set<Column> used = new HashSet<>();

    Columns(Sheet sheet) {
        this.sheet = sheet;
    }

    /** Finds a column by its heading or, where headings repeat, by its number: {@code #3}. */
    Column named(Node node, String attribute) {
        String name = node.required(attribute);
        try {
            Column column = sheet.find(name)
                    .or(() -> sheet.columns().stream()
                            .filter(each -> name.equals("#" + (each.index() + 1)))
                            .findFirst())
                    .orElseGet(() -> sheet.column(name));
            used.add(column);
            return column;
        } catch (InputException e) {
            throw node.refusal("in " + sheet.where() + ", " + e.problem());
        }
    }

    List<String> unused() {
        return sheet.columns().stream()
                .filter(column -> !used.contains(column))
                .map(Column::heading)
                .toList();
    }
}
