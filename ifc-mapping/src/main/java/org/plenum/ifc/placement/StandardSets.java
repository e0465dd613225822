package org.plenum.ifc.placement;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import org.plenum.accessory.Offer;
import org.plenum.catalogue.Article;
import org.plenum.catalogue.Product;
import org.plenum.dictionary.Mapping;
import org.plenum.dictionary.Value;
import org.plenum.function.Performance;
import org.plenum.geometry.Port;
import org.plenum.ifc.authoring.Author;
import org.plenum.ifc.authoring.PropertyWriter;
import org.plenum.ifc.building.Measure;
import org.plenum.ifc.properties.PropertyEditor;
import org.plenum.ifc.properties.StoredValues;
import org.plenum.ifc.schema.IfcVersion;
import org.plenum.ifc.schema.ValueType;
import org.plenum.ifc.step.Entity;
import org.plenum.problem.InputException;
import org.plenum.problem.Location;
import org.plenum.text.Names;
import org.plenum.units.Quantity;
import org.plenum.units.Unit;

/** Writes the property sets that IFC itself defines. What depends on the state goes on the occurrence. */
final class StandardSets {
    private static final String MANUFACTURER = "Pset_ManufacturerTypeInformation";
    private static final String ENUMERATION = "PEnum_";

    private final Author author;
    private final PropertyWriter writer;
    private final IfcVersion version;

    StandardSets(Author author, PropertyWriter writer, IfcVersion version) {
        this.author = author;
        this.writer = writer;
        this.version = version;
    }

    void defineType(Entity type, Product product, IfcClass ifcClass, ProductType description) {
        Map<String, Value> values = new HashMap<>(description.staticValues());
        description
                .selection()
                .keySet()
                .forEach(name -> product.value(name).ifPresent(value -> values.put(name, value)));
        List<Mapping.Entry> entries = new ArrayList<>(ifcClass.entries());
        entries.addAll(manufacturer(product, description));
        define(
                type,
                product,
                entries,
                entry -> entry.constant().map(text -> constant(entry, text)).or(() -> mapped(entry, values)));
    }

    void defineOccurrence(Entity element, Product product, IfcClass ifcClass, Performance performance) {
        Map<String, Value> values = all(performance);
        define(element, product, ifcClass.entries(), entry -> mapped(entry, values));
    }

    /** Writes the values that have changed, and leaves what others have added to those sets. */
    void updateOccurrence(
            Entity element, IfcClass ifcClass, Performance before, Performance now, PropertyEditor editor) {
        Map<String, Value> old = all(before);
        Map<String, Value> values = all(now);
        Set<List<String>> filled = new HashSet<>();
        for (Mapping.Entry entry : ifcClass.entries()) {
            mapped(entry, values)
                    .filter(value -> filled.add(List.of(entry.set(), entry.name())))
                    .filter(value ->
                            !StoredValues.same(value, mapped(entry, old).orElse(null)))
                    .ifPresent(value ->
                            editor.open(element, entry.set()).put(entry.name(), value, () -> property(entry, value)));
        }
    }

    private static Map<String, Value> all(Performance performance) {
        Map<String, Value> values = new HashMap<>(performance.state());
        values.putAll(performance.values());
        return values;
    }

    void defineArticle(Entity type, String name, Offer.Goods goods) {
        List<Mapping.Entry> entries = new ArrayList<>(
                List.of(text("Manufacturer", "IfcLabel", goods.manufacturer()), text("ModelLabel", "IfcLabel", name)));
        entries.addAll(numbers(goods.articles()));
        author.define(
                type,
                MANUFACTURER,
                entries.stream()
                        .map(entry ->
                                property(entry, new Value.Text(entry.constant().orElseThrow())))
                        .toList());
    }

    void definePort(Entity written, Port port) {
        if (port.kind() == Port.Kind.CABLE) {
            return;
        }
        boolean isPipe = port.kind() == Port.Kind.PIPE;
        version.portSet(isPipe ? "Pipe" : "Duct").ifPresent(set -> {
            List<Entity> sizes = new ArrayList<>();
            port.size().ifPresent(size -> sizes.add(length(isPipe ? "NominalDiameter" : "NominalWidth", size)));
            if (!isPipe) {
                port.height().ifPresent(height -> sizes.add(length("NominalHeight", height)));
            }
            author.define(written, set, sizes);
        });
    }

    private Entity length(String name, double metres) {
        return writer.single(name, version.portSizeType(name), new Value.Measure(Quantity.of(metres, "m")));
    }

    private List<Mapping.Entry> manufacturer(Product product, ProductType description) {
        List<Mapping.Entry> entries = new ArrayList<>(List.of(
                text("Manufacturer", "IfcLabel", description.origin().manufacturer()),
                text("ModelLabel", "IfcLabel", product.series().name(StoredForm.LANGUAGE)),
                text("ModelReference", "IfcLabel", description.name())));
        entries.addAll(numbers(description.articles()));
        return entries;
    }

    private List<Mapping.Entry> numbers(List<Article> articles) {
        List<Mapping.Entry> entries = new ArrayList<>();
        articles.stream().findFirst().ifPresent(article -> {
            entries.add(text("ArticleNumber", "IfcIdentifier", article.number()));
            article.gtin()
                    .filter(gtin -> version.hasTradeItemNumber())
                    .ifPresent(gtin -> entries.add(text("GlobalTradeItemNumber", "IfcIdentifier", gtin)));
        });
        return entries;
    }

    private static Mapping.Entry text(String name, String type, String text) {
        return new Mapping.Entry(MANUFACTURER, name, type, Optional.empty(), Optional.of(Author.label(text)), Set.of());
    }

    /** Of several entries for one property, the first that has a value holds. */
    private void define(
            Entity owner,
            Product product,
            List<Mapping.Entry> entries,
            Function<Mapping.Entry, Optional<Value>> values) {
        Map<String, Map<String, Entity>> sets = new LinkedHashMap<>();
        for (Mapping.Entry entry : entries) {
            try {
                values.apply(entry)
                        .ifPresent(value -> sets.computeIfAbsent(entry.set(), name -> new LinkedHashMap<>())
                                .computeIfAbsent(entry.name(), name -> property(entry, value)));
            } catch (InputException e) {
                throw new InputException(
                        Location.of(product.catalogue().source().toString()),
                        "class " + product.productClass() + " cannot fill " + entry.set() + "." + entry.name() + ": "
                                + e.problem(),
                        e);
            }
        }
        sets.forEach((name, properties) -> author.define(owner, name, List.copyOf(properties.values())));
    }

    private Entity property(Mapping.Entry entry, Value value) {
        if (entry.type().startsWith(ENUMERATION)) {
            return writer.enumerated(entry.name(), value.toString().toUpperCase(Locale.ROOT));
        }
        if (value instanceof Value.Block level) {
            return writer.bounded(
                    entry.name(),
                    entry.type(),
                    Names.find(level.members(), "minimum"),
                    Names.find(level.members(), "maximum"));
        }
        return writer.single(entry.name(), entry.type(), value);
    }

    /** A name may be a path into a block, such as {@code Flow.nominal}. */
    private static Optional<Value> mapped(Mapping.Entry entry, Map<String, Value> values) {
        return entry.property().flatMap(path -> {
            String root = path.split("\\.", -1)[0];
            return Names.find(values, root)
                    .flatMap(value -> root.equals(path) ? Optional.of(value) : Names.find(value.leaves(root), path));
        });
    }

    private Value constant(Mapping.Entry entry, String text) {
        return switch (version.schema()
                .findType(entry.type())
                .map(ValueType::kind)
                .orElse(ValueType.Kind.STRING)) {
            case LOGICAL -> new Value.Flag(Boolean.parseBoolean(text));
            case INTEGER, REAL ->
                new Value.Measure(Quantity.parse(
                        text, Measure.ofType(entry.type()).map(Measure::unit).orElse(Unit.NONE)));
            default -> new Value.Text(text);
        };
    }
}
