package org.plenum.xml;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiConsumer;
import java.util.function.Function;
import java.util.stream.Stream;
import org.plenum.catalogue.ArticleTemplate;
import org.plenum.catalogue.ProductData;
import org.plenum.catalogue.Series;
import org.plenum.dictionary.Property;
import org.plenum.dictionary.Translated;
import org.plenum.formula.TextTemplate;
import org.plenum.problem.InputException;
import org.plenum.selection.ProductIndex;
import org.plenum.selection.Variable;
import org.plenum.text.Names;
import org.plenum.xml.internal.IndexesElement;

/** Reads product indexes that are listed as a table: selection values, static values, an article number and a GTIN. */
final class IndexTable {
    private static final String ARTICLE = "article";
    private static final String GTIN = "gtin";

    private final XmlFile xml;
    private final TreeReader tree;
    private final DataReader data;
    private final List<BiConsumer<Row, String>> columns = new ArrayList<>();

    private static final class Row {
        private ProductIndex index = ProductIndex.OPEN;
        private final Map<String, ProductData.Source> values = new LinkedHashMap<>();
        private final Map<String, String> numbers = new HashMap<>();
    }

    IndexTable(XmlFile xml, TreeReader tree, DataReader data) {
        this.xml = xml;
        this.tree = tree;
        this.data = data;
    }

    List<Series.Layer> read(IndexesElement table) {
        List<String> names = cells(table.getColumns());
        if (names.stream().map(Names::key).distinct().count() < names.size()) {
            throw new InputException("a column comes twice.");
        }
        names.forEach(name -> columns.add(column(name)));
        return xml.lines(table).stream()
                .flatMap(line -> xml.findings().attempt("index", line.where(), () -> row(line)).stream())
                .toList();
    }

    private BiConsumer<Row, String> column(String name) {
        if (tree.has(name)) {
            Variable variable = tree.variable(name);
            return (row, cell) -> row.index = row.index.with(variable, tree.named(variable, cell));
        }
        if (Names.same(name, ARTICLE) || Names.same(name, GTIN)) {
            return (row, cell) -> row.numbers.put(Names.key(name), cell);
        }
        Property property = data.assignable(name);
        return (row, cell) -> row.values.put(
                property.id(), new ProductData.Given(ValueReader.plain(property.id(), property.type(), cell)));
    }

    private Series.Layer row(XmlFile.Line line) {
        List<String> cells = cells(line.text());
        if (cells.size() != columns.size()) {
            throw new InputException("this row has " + cells.size() + " cells, but there are " + columns.size()
                    + " columns. Separate cells with semicolons.");
        }
        Row row = new Row();
        for (int i = 0; i < cells.size(); i++) {
            if (!cells.get(i).isEmpty()) {
                columns.get(i).accept(row, cells.get(i));
            }
        }
        Function<String, Optional<TextTemplate>> number =
                column -> Optional.ofNullable(row.numbers.get(column)).map(text -> data.template(text, line.where()));
        if (row.numbers.containsKey(GTIN) && !row.numbers.containsKey(ARTICLE)) {
            throw new InputException(
                    "this row has a GTIN but no article number. Give that in a column Article, where it may be a template.");
        }
        List<ArticleTemplate> articles = number.apply(ARTICLE).stream()
                .map(article ->
                        new ArticleTemplate(article, number.apply(GTIN), Translated.NONE, Map.of(), line.where()))
                .toList();
        return new Series.Layer(row.index, ProductData.of(row.values, articles), line.where());
    }

    static List<String> cells(String line) {
        return Stream.of(line.split(";", -1)).map(String::strip).toList();
    }
}
