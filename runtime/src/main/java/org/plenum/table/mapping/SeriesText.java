package org.plenum.table.mapping;

import static java.util.stream.Collectors.joining;
import static org.plenum.text.XmlEscapes.attribute;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.plenum.problem.Location;
import org.plenum.text.Numbers;
import org.plenum.text.XmlEscapes;

/** Writes the selection and the products of a series, as a person would. */
final class SeriesText {
    private static final int LONGEST_LIST = 100;

    private final SeriesMapping mapping;
    private final List<Listed> products;
    private final List<String> chosen;
    private final List<MappingText.Line> lines = new ArrayList<>();

    private SeriesText(Products gathered) {
        mapping = gathered.mapping();
        products = gathered.all();
        chosen = Stream.concat(mapping.selects().stream().map(Assignment::path), mapping.variants().stream())
                .toList();
    }

    static List<MappingText.Line> of(Products products) {
        SeriesText text = new SeriesText(products);
        text.selection();
        if (text.fitsInTable()) {
            text.table();
        } else {
            text.products.forEach(text::index);
        }
        return text.lines;
    }

    private void selection() {
        Location where = mapping.node().where();
        add(0, "<selection>", where);
        mapping.node().all("select").forEach(select -> choose(select, 1));
        mapping.variants()
                .ifPresent(name -> add(
                        1,
                        "<choose" + attribute("property", name)
                                + attribute("values", String.join(" | ", values(chosen.size() - 1)))
                                + " default=\"1\"/>",
                        where));
        add(0, "</selection>", where);
    }

    private void choose(Node node, int depth) {
        int place = mapping.selects().stream().map(Assignment::node).toList().indexOf(node);
        Assignment select = mapping.selects().get(place);
        List<String> values = new ArrayList<>(values(place));
        if (select.type().isNumber()) {
            values.sort(Comparator.comparingDouble(Double::parseDouble));
        }
        String list = String.join(" | ", values);
        boolean isList = select.type().isNumber()
                || (list.length() <= LONGEST_LIST && values.stream().noneMatch(value -> value.contains("|")));
        boolean isLeaf = isList && node.children().isEmpty();
        add(
                depth,
                "<choose" + attribute("property", select.path()) + (isList ? attribute("values", list) : "")
                        + node.optional("default")
                                .map(value -> attribute("default", value))
                                .orElse("") + (isLeaf ? "/>" : ">"),
                node.where());
        if (!isList) {
            values.forEach(value -> add(depth + 1, "<option" + attribute("value", value) + "/>", node.where()));
        }
        node.children().forEach(child -> choose(child, depth + 1));
        if (!isLeaf) {
            add(depth, "</choose>", node.where());
        }
    }

    private List<String> values(int place) {
        return products.stream()
                .map(product -> product.choices().get(place))
                .distinct()
                .toList();
    }

    private boolean fitsInTable() {
        return mapping.curves().isEmpty()
                && mapping.statics().stream().noneMatch(each -> each.path().contains("."))
                && products.stream().flatMap(this::cells).noneMatch(cell -> cell.contains(";"));
    }

    private void table() {
        List<String> columns = new ArrayList<>(chosen);
        mapping.statics().forEach(each -> columns.add(each.path()));
        mapping.article().ifPresent(unused -> columns.add("Article"));
        mapping.gtin().ifPresent(unused -> columns.add("GTIN"));
        add(
                0,
                "<indexes" + attribute("columns", String.join("; ", columns)) + ">",
                mapping.node().where());
        products.forEach(product ->
                add(1, XmlEscapes.escaped(cells(product).collect(joining("; "))).strip(), product.where()));
        add(0, "</indexes>", mapping.node().where());
    }

    private Stream<String> cells(Listed product) {
        List<String> cells = new ArrayList<>(product.choices());
        mapping.statics().forEach(each -> cells.add(product.values().getOrDefault(each.path(), "")));
        mapping.article().ifPresent(unused -> cells.add(literal(product.values().getOrDefault(Listed.ARTICLE, ""))));
        mapping.gtin().ifPresent(unused -> cells.add(product.values().getOrDefault(Listed.GTIN, "")));
        return cells.stream();
    }

    private void index(Listed product) {
        Location row = product.where();
        String choices = IntStream.range(0, chosen.size())
                .mapToObj(i -> attribute(chosen.get(i), product.choices().get(i)))
                .collect(joining());
        add(0, "<index" + choices + "> <!-- row " + row.line() + " -->", row);
        Map<String, StringBuilder> elements = new LinkedHashMap<>();
        product.values().forEach((path, value) -> {
            int dot = path.indexOf('.');
            String element = path.equals(Listed.ARTICLE) || path.equals(Listed.GTIN)
                    ? "article"
                    : dot < 0 ? "values" : "block" + attribute("property", path.substring(0, dot));
            elements.computeIfAbsent(element, unused -> new StringBuilder())
                    .append(
                            switch (path) {
                                case Listed.ARTICLE -> attribute("number", literal(value));
                                case Listed.GTIN -> attribute("gtin", value);
                                default -> attribute(path.substring(dot + 1), value);
                            });
        });
        elements.forEach((element, attributes) -> add(1, "<" + element + attributes + "/>", row));
        for (int i = 0; i < product.curves().size(); i++) {
            function(mapping.curves().get(i), product.curves().get(i), row);
        }
        add(0, "</index>", row);
    }

    private void function(Curve curve, Map<List<Double>, OptionalDouble> points, Location row) {
        if (points.values().stream().allMatch(OptionalDouble::isEmpty)) {
            return;
        }
        String axes = curve.axes().stream()
                .map(axis -> "<axis" + (axis.isParameter() ? "" : Markup.unit(axis.unit())) + ">"
                        + XmlEscapes.escaped(axis.formula()) + "</axis>")
                .collect(joining());
        String scale = curve.scale()
                .map(formula -> "<scale>" + XmlEscapes.escaped(formula) + "</scale>")
                .orElse("");
        add(
                1,
                "<function" + attribute("property", curve.property()) + Markup.unit(curve.unit()) + "><table>" + axes
                        + scale + "<rows>",
                curve.where());
        points.forEach((at, value) -> add(
                2,
                at.stream().map(Numbers::exact).collect(joining(" ")) + " "
                        + (value.isPresent() ? Numbers.exact(value.getAsDouble()) : "-"),
                row));
        add(1, "</rows></table></function>", row);
    }

    /** In a template, braces would hold a formula. */
    private static String literal(String text) {
        return text.replace("{", "{{").replace("}", "}}");
    }

    private void add(int depth, String text, Location origin) {
        lines.add(new MappingText.Line("  ".repeat(depth) + text, origin));
    }
}
