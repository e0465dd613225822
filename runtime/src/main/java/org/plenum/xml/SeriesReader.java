package org.plenum.xml;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.plenum.catalogue.ProductData;
import org.plenum.catalogue.Series;
import org.plenum.dictionary.Dictionary;
import org.plenum.dictionary.ProductClass;
import org.plenum.formula.Formulas;
import org.plenum.problem.InputException;
import org.plenum.selection.Configuration;
import org.plenum.selection.ProductIndex;
import org.plenum.selection.Rule;
import org.plenum.selection.SelectionTree;
import org.plenum.xml.internal.IndexElement;
import org.plenum.xml.internal.IndexesElement;
import org.plenum.xml.internal.LibraryElement;
import org.plenum.xml.internal.NameElement;
import org.plenum.xml.internal.RuleElement;
import org.plenum.xml.internal.SelectionElement;
import org.plenum.xml.internal.SeriesElement;
import org.plenum.xml.internal.WhenElement;

/** Reads one series: its selection, its rules and indexes, and the data of its products. */
record SeriesReader(XmlFile xml, Dictionary dictionary, Commons commons, References references) {
    Series read(SeriesElement series) {
        List<Object> children = series.getNameOrSelectionOrRule();
        ProductClass productClass = dictionary.productClass(series.getClazz());
        TreeReader trees = new TreeReader(xml, productClass);
        SelectionTree tree = trees.read(xml.single(children, SelectionElement.class, "selection")
                .map(SelectionElement::getChoose)
                .orElse(List.of()));
        Formulas anyProperty = Formulas.of(productClass, Optional.empty()).naming(property -> true, "");
        Formulas formulas = Formulas.of(
                productClass,
                xml.single(children, LibraryElement.class, "library")
                        .flatMap(library -> FunctionReader.script(xml, library, anyProperty)
                                .map(script -> script.reading(commons.records().from(library.getRecords())))));

        List<Rule> rules = new ArrayList<>();
        xml.each(
                "rule",
                children,
                RuleElement.class,
                rule -> rules.add(new RuleReader(xml, trees, formulas).read(rule)));

        DataReader data = new DataReader(xml, trees, formulas, references, commons);
        List<Series.Layer> layers = new ArrayList<>();
        layers.add(new Series.Layer(ProductIndex.OPEN, data.read(children), xml.where(series)));
        xml.each("index", children, WhenElement.class, when -> {
            ProductData given = data.read(when.getData());
            layers.add(new Series.Layer(trees.index(XmlFile.named(when.getOtherAttributes())), given, xml.where(when)));
        });
        List<Series.Layer> listed = listed(children, trees, data);

        List<Configuration.Listed> indexes = listed.stream()
                .map(layer -> new Configuration.Listed(layer.index(), layer.where()))
                .toList();
        return new Series(new Series.Definition(
                series.getId(),
                xml.translated(XmlFile.all(children, NameElement.class), series.getId()),
                productClass,
                new Configuration(tree, rules, indexes, xml.findings()),
                layers,
                listed,
                trees.options(),
                xml.where(series)));
    }

    private List<Series.Layer> listed(List<Object> children, TreeReader trees, DataReader data) {
        List<Series.Layer> listed = new ArrayList<>();
        xml.each("index", children, IndexElement.class, index -> {
            ProductData given = data.read(index.getData());
            listed.add(
                    new Series.Layer(trees.index(XmlFile.named(index.getOtherAttributes())), given, xml.where(index)));
        });
        xml.each("index", children, IndexesElement.class, table -> {
            if (table.getValue().isBlank()) {
                throw new InputException("this table lists no product.");
            }
            listed.addAll(new IndexTable(xml, trees, data).read(table));
        });
        listed.sort(Comparator.comparingInt(layer -> layer.where().line()));
        return listed;
    }
}
