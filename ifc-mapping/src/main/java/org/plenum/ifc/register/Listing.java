package org.plenum.ifc.register;

import static j2html.TagCreator.div;
import static j2html.TagCreator.each;
import static j2html.TagCreator.h2;
import static j2html.TagCreator.p;
import static j2html.TagCreator.small;
import static j2html.TagCreator.tbody;
import static j2html.TagCreator.td;
import static j2html.TagCreator.text;
import static j2html.TagCreator.th;
import static j2html.TagCreator.thead;
import static j2html.TagCreator.tr;

import j2html.TagCreator;
import j2html.tags.DomContent;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.stream.IntStream;

/** A table with a row for each item. A column in which no item has anything is left out. */
final class Listing<T> {
    static final DomContent NOTHING = text("");

    private final List<T> items;
    private final List<Column> columns = new ArrayList<>();

    private record Column(String heading, String style, List<DomContent> cells) {}

    Listing(List<T> items) {
        this.items = items;
    }

    Listing<T> words(String heading, Function<T, String> cell) {
        return column(heading, "", cell.andThen(Listing::plain));
    }

    /** Adds a column of short texts, such as dates and article numbers, that are not broken. */
    Listing<T> codes(String heading, Function<T, String> cell) {
        return column(heading, "code", cell.andThen(Listing::plain));
    }

    Listing<T> figures(String heading, Function<T, String> cell) {
        return column(heading, "figure", cell.andThen(Listing::plain));
    }

    Listing<T> markup(String heading, Function<T, DomContent> cell) {
        return column(heading, "", cell);
    }

    /** Returns the table under a heading; nothing if there are no items. */
    DomContent under(String heading) {
        return items.isEmpty() ? NOTHING : each(h2(heading), table());
    }

    /** Returns the table, or a sentence if there are no items. */
    DomContent or(String none) {
        return items.isEmpty() ? p(none).withClass("none") : table();
    }

    static DomContent plain(String words) {
        return words.isEmpty() ? NOTHING : text(words);
    }

    /** Returns a name over a line in smaller type. */
    static DomContent annotated(DomContent name, String note) {
        return note.isEmpty() ? name : each(name, small(note));
    }

    /** Returns a number with its noun. */
    static String counted(long number, String noun) {
        return number + " " + noun + (number == 1 ? "" : "s");
    }

    private Listing<T> column(String heading, String style, Function<T, DomContent> cell) {
        List<DomContent> cells = items.stream().map(cell).toList();
        if (!cells.stream().allMatch(NOTHING::equals)) {
            columns.add(new Column(heading, style, cells));
        }
        return this;
    }

    private DomContent table() {
        DomContent head = thead(tr(each(
                columns,
                column -> th(column.heading()).withCondClass(!column.style().isEmpty(), column.style()))));
        DomContent body = tbody().with(IntStream.range(0, items.size()).mapToObj(this::row));
        return div(TagCreator.table(head, body)).withClass("card");
    }

    private DomContent row(int index) {
        return tr(each(
                columns,
                column -> td(column.cells().get(index))
                        .withCondClass(!column.style().isEmpty(), column.style())));
    }
}
