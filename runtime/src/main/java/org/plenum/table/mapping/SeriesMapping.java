package org.plenum.table.mapping;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.plenum.dictionary.ProductClass;
import org.plenum.table.Row;
import org.plenum.text.Names;

/**
 * A {@code fromTable}: what the columns mean for one series.
 *
 * @param selects in the order of the mapping's text
 * @param variants the selection property that numbers products which nothing else tells apart
 */
record SeriesMapping(
        Node node,
        List<Filter> filters,
        List<Assignment> selects,
        Optional<String> variants,
        List<Assignment> statics,
        Optional<Field> article,
        Optional<Field> gtin,
        List<Curve> curves) {

    static SeriesMapping read(Node node, ProductClass productClass, Columns columns) {
        List<String> blanks = node.items("blank");
        List<Assignment> selects = selects(node)
                .map(each -> Assignment.of(each, productClass, columns, blanks))
                .toList();
        List<Assignment> statics = node.all("static").stream()
                .map(each -> Assignment.of(each, productClass, columns, blanks))
                .toList();
        if (selects.isEmpty()) {
            throw node.refusal("this needs a <select>: a column by which a product is chosen.");
        }
        Set<String> given = new HashSet<>();
        for (Assignment assignment :
                Stream.concat(selects.stream(), statics.stream()).toList()) {
            if (!given.add(Names.key(assignment.path()))) {
                throw assignment.node().refusal(assignment.path() + " has a column already.");
            }
        }
        List<Curve> curves = new ArrayList<>();
        for (Node each : node.all("curve")) {
            curves.add(Curve.of(each, productClass, columns, blanks));
            if (!given.add(Names.key(each.required("property")))) {
                throw each.refusal(each.required("property") + " has a curve already.");
            }
        }
        if (node.all("article").size() > 1) {
            throw node.all("article").get(1).refusal("a row gives one <article>.");
        }
        Optional<Node> article = node.all("article").stream().findFirst();
        return new SeriesMapping(
                node,
                Filter.within(node, columns),
                selects,
                node.optional("variants")
                        .map(name ->
                                node.reading(() -> productClass.property(name).id())),
                statics,
                article.map(each -> Field.of(columns.named(each, "column"), each, blanks)),
                article.filter(each -> each.optional("gtin").isPresent())
                        .map(each -> Field.of(columns.named(each, "gtin"), each, blanks)),
                curves);
    }

    private static Stream<Node> selects(Node parent) {
        return parent.all("select").stream().flatMap(select -> Stream.concat(Stream.of(select), selects(select)));
    }

    boolean wants(Row row) {
        return Filter.letIn(filters, row);
    }

    boolean isLong() {
        return curves.stream().anyMatch(Curve::isLong);
    }
}
