package org.plenum.ifc.placement;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.plenum.catalogue.Article;
import org.plenum.dictionary.Value;
import org.plenum.function.Performance;
import org.plenum.function.Requirement;
import org.plenum.geometry.Port;
import org.plenum.ifc.authoring.Author;
import org.plenum.ifc.properties.ValueWriter;
import org.plenum.ifc.state.LastCalculation;
import org.plenum.ifc.step.Entity;
import org.plenum.units.Quantity;
import org.plenum.units.Unit;

/** Writes Plenum's own property sets. They hold ordinary properties, which any IFC tool shows. */
final class StoredFormWriter {
    private final Author author;
    private final ValueWriter writer;

    StoredFormWriter(Author author, ValueWriter writer) {
        this.author = author;
        this.writer = writer;
    }

    void defineType(Entity entity, ProductType type) {
        Map<String, Value> product = new LinkedHashMap<>();
        product.put("FormatVersion", new Value.Whole(StoredForm.VERSION, Unit.NONE));
        product.put("Manufacturer", new Value.Text(type.origin().manufacturer()));
        product.put("Catalogue", new Value.Text(type.origin().catalogue()));
        product.put("CatalogueVersion", new Value.Text(type.origin().version()));
        product.put("CatalogueChecksum", new Value.Text(type.origin().checksum()));
        product.put("Class", new Value.Text(type.origin().productClass()));
        product.put("Series", new Value.Text(type.origin().series()));
        product.put("Detail", new Value.Text(type.depiction().detail().name()));
        product.put("Geometry", new Value.Text(type.depiction().mode().name()));
        define(entity, StoredForm.PRODUCT, product);

        Map<String, Value> selection = new LinkedHashMap<>();
        type.selection().forEach((name, value) -> selection.put(name, new Value.Text(value)));
        define(entity, StoredForm.SELECTION, selection);
        define(
                entity,
                StoredForm.ARTICLES,
                numbered("Article", type.articles().stream().map(StoredFormWriter::article)));
        define(entity, StoredForm.TECHNICAL, type.staticValues());
    }

    void defineOccurrence(
            Entity element,
            ProductType type,
            Performance performance,
            List<Requirement> requirements,
            Optional<String> key) {
        key.ifPresent(text -> define(element, StoredForm.OCCURRENCE, Map.of("Key", new Value.Text(text))));
        LastCalculation.define(element, type.identity(), performance, author, writer);
        define(
                element,
                StoredForm.REQUIREMENTS,
                numbered(
                        "Requirement",
                        requirements.stream().map(requirement -> new Value.Text(requirement.toString()))));
    }

    void defineAccessory(Entity element, PlacedAccessory accessory) {
        Map<String, Value> values = new LinkedHashMap<>();
        values.put("Path", new Value.Text(accessory.path()));
        values.put("Description", new Value.Text(accessory.description()));
        values.put("Manufacturer", new Value.Text(accessory.manufacturer()));
        values.put("Quantity", new Value.Whole(accessory.quantity(), Unit.NONE));
        if (accessory.packSize() > 1) {
            values.put("Pack", new Value.Whole(accessory.packSize(), Unit.NONE));
        }
        values.putAll(numbered("Article", accessory.articles().stream().map(StoredFormWriter::article)));
        define(element, StoredForm.ACCESSORY, values);
    }

    void definePort(Entity written, Port port) {
        Map<String, Value> values = new LinkedHashMap<>();
        values.put("Kind", new Value.Text(port.kind().name()));
        values.put("Function", new Value.Text(port.function()));
        port.form().ifPresent(form -> values.put("Form", new Value.Text(form)));
        port.size().ifPresent(size -> values.put("Size", new Value.Measure(Quantity.of(size, "m"))));
        port.height().ifPresent(height -> values.put("Height", new Value.Measure(Quantity.of(height, "m"))));
        define(written, StoredForm.PORT, values);
    }

    private static Map<String, Value> numbered(String name, Stream<Value> items) {
        return Map.of(name, new Value.Many(items.toList()));
    }

    private static Value article(Article article) {
        Map<String, Value> parts = new LinkedHashMap<>();
        parts.put("Number", new Value.Text(article.number()));
        article.gtin().ifPresent(gtin -> parts.put("GTIN", new Value.Text(gtin)));
        if (!article.name().texts().isEmpty()) {
            parts.put("Name", new Value.Text(article.name().in(StoredForm.LANGUAGE)));
        }
        return new Value.Block(parts);
    }

    void define(Entity owner, String set, Map<String, Value> values) {
        author.define(owner, set, writer.properties(values));
    }
}
