package org.plenum.cli;

import java.util.Map;
import org.plenum.catalogue.Product;
import org.plenum.catalogue.Series;
import org.plenum.dictionary.Property;
import org.plenum.dictionary.Value;
import org.plenum.function.Performance;
import org.plenum.report.ProductJson;
import org.plenum.report.TextTable;
import org.plenum.text.Names;

/** A product's data sheet for people. */
record ProductText(Product product, String language) {
    void print(Performance performance, Terminal terminal) {
        terminal.print(product.name(language));
        terminal.print(product.catalogue().metadata().manufacturer().name() + ", catalogue " + product.catalogue());
        product.description(language).ifPresent(terminal::print);
        product.deliveryTerms(language).ifPresent(terminal::print);

        TextTable selection = new TextTable("  ");
        product.selection()
                .forEach((property, value) -> selection.add(
                        property, shown(product.series(), property, value, language), translation(property)));
        selection.printUnder("Selection", terminal);

        TextTable articles = new TextTable("  ");
        product.articles()
                .forEach(article -> articles.add(
                        article.number(),
                        article.gtin().map(gtin -> "GTIN " + gtin).orElse(""),
                        article.name().in(language)));
        articles.printUnder("Articles", terminal);

        TextTable documents = new TextTable("  ");
        product.documents()
                .forEach(document -> documents.add(
                        ProductJson.kind(document),
                        document.file(),
                        document.name().in(language).replace(document.file(), "")));
        documents.printUnder("Documents", terminal);
        new FacilityText(product.facility(), language).print(terminal);
        table(product.staticValues()).printUnder("Technical data", terminal);
        table(performance.state()).printUnder("State", terminal);
        table(performance.values()).printUnder("Calculated", terminal);
    }

    /** Returns a selection value as it is typed, with its unit or its name. */
    static String shown(Series series, String property, String value, String language) {
        String name = series.option(property, value).name().in(language);
        String unit =
                series.productClass().property(property).simpleType().unit().symbol();
        return (value + " " + unit).strip() + (Names.same(name, value) ? "" : " (" + name + ")");
    }

    /** Returns a property's name in the language, where that says more than its identifier. */
    static String translation(Property property, String language) {
        String name = property.name(language);
        return Names.same(name.replace(" ", ""), property.id()) ? "" : name;
    }

    private String translation(String property) {
        return translation(product.productClass().property(property), language);
    }

    private TextTable table(Map<String, Value> values) {
        TextTable table = new TextTable("  ");
        values.forEach((property, value) -> value.leaves(property)
                .forEach((path, leaf) -> table.add(path, leaf.toString(), translation(property))));
        return table;
    }
}
