package org.plenum.ifc.placement;

import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.plenum.catalogue.Article;
import org.plenum.dictionary.Translated;
import org.plenum.dictionary.Value;
import org.plenum.function.Performance;
import org.plenum.function.Requirement;
import org.plenum.geometry.Frame;
import org.plenum.ifc.building.Building;
import org.plenum.ifc.building.Place;
import org.plenum.ifc.building.PropertySets;
import org.plenum.ifc.building.Space;
import org.plenum.ifc.building.Transform;
import org.plenum.ifc.schema.Depiction;
import org.plenum.ifc.step.Entity;
import org.plenum.problem.InputException;

/** Reads placed products from Plenum's own property sets. */
final class StoredFormReader {
    /** Puts Radiator 2 before Radiator 10. The order of a file's entities would not survive a server. */
    private static final Comparator<PlacedProduct> BY_NAME = Comparator.comparing((PlacedProduct product) ->
                    product.name().substring(0, product.name().lastIndexOf(' ') + 1))
            .thenComparingInt(product -> product.name().length())
            .thenComparing(PlacedProduct::name)
            .thenComparing(PlacedProduct::globalId);

    private final Building building;
    private final StoredValues values;

    StoredFormReader(Building building) {
        this.building = building;
        this.values = new StoredValues(building);
    }

    Map<Entity, ProductType> types() {
        Map<Entity, ProductType> types = new LinkedHashMap<>();
        building.file()
                .all("IfcElementType")
                .filter(type -> PropertySets.isOnType(type, StoredForm.PRODUCT))
                .forEach(type -> types.put(type, type(type)));
        return types;
    }

    List<PlacedProduct> products() {
        return types().entrySet().stream()
                .flatMap(type -> type.getKey().referrers("IfcRelDefinesByType", "RelatingType").stream()
                        .flatMap(relation -> relation.present("RelatedObjects"))
                        .map(element -> product(element, type.getValue())))
                .sorted(BY_NAME)
                .toList();
    }

    private ProductType type(Entity type) {
        Map<String, Value> product = values.read(type, StoredForm.PRODUCT);
        String version = text(type, product, "FormatVersion");
        if (!version.equals(String.valueOf(StoredForm.VERSION))) {
            throw type.fault("holds Plenum's data in format " + version + ", but this release reads format "
                    + StoredForm.VERSION + ". Use a newer Plenum");
        }
        ProductType.Origin origin = new ProductType.Origin(
                text(type, product, "Manufacturer"),
                text(type, product, "Catalogue"),
                text(type, product, "CatalogueVersion"),
                text(type, product, "CatalogueChecksum"),
                text(type, product, "Class"),
                text(type, product, "Series"));
        Map<String, String> selection = new LinkedHashMap<>();
        values.read(type, StoredForm.SELECTION).forEach((name, value) -> selection.put(name, value.toString()));
        List<Article> articles = numbered(type, StoredForm.ARTICLES, "Article")
                .map(article -> article(type, article instanceof Value.Block block ? block.members() : Map.of()))
                .toList();
        Depiction depiction = new Depiction(
                choice(type, product, "Detail", Depiction.DEFAULT.detail()),
                choice(type, product, "Geometry", Depiction.DEFAULT.mode()));
        return new ProductType(
                type.text("Name"), origin, selection, articles, values.read(type, StoredForm.TECHNICAL), depiction);
    }

    private static <E extends Enum<E>> E choice(Entity type, Map<String, Value> values, String name, E usual) {
        String text = values.containsKey(name) ? text(type, values, name) : usual.name();
        return Stream.of(usual.getDeclaringClass().getEnumConstants())
                .filter(known -> known.name().equals(text))
                .findFirst()
                .orElseThrow(() -> type.fault("has the unknown " + name + " '" + text + "' in Plenum's data"));
    }

    private PlacedProduct product(Entity element, ProductType type) {
        Optional<Place> place = building.container(element);
        Transform position = building.position(element);
        return new PlacedProduct(
                element.text("GlobalId"),
                element.text("Name"),
                type,
                place.filter(Space.class::isInstance).map(Space.class::cast),
                place.flatMap(building::storeyOf),
                new Frame(position.origin(), position.x(), position.z()),
                Systems.of(element),
                new Performance(values.read(element, StoredForm.STATE), values.read(element, StoredForm.PERFORMANCE)),
                numbered(element, StoredForm.REQUIREMENTS, "Requirement")
                        .map(text -> requirement(element, text.toString()))
                        .toList());
    }

    private Stream<Value> numbered(Entity owner, String set, String name) {
        return values.read(owner, set).get(name) instanceof Value.Many many ? many.items().stream() : Stream.empty();
    }

    private static Requirement requirement(Entity element, String text) {
        try {
            return Requirement.parse(text);
        } catch (InputException e) {
            throw element.fault("has '" + text + "' in " + StoredForm.REQUIREMENTS + ", which is not a requirement");
        }
    }

    private static Article article(Entity type, Map<String, Value> parts) {
        return new Article(
                text(type, parts, "Number"),
                Optional.ofNullable(parts.get("GTIN")).map(Value::toString),
                parts.containsKey("Name") ? Translated.of(text(type, parts, "Name")) : new Translated(Map.of()),
                Map.of());
    }

    private static String text(Entity type, Map<String, Value> values, String name) {
        return Optional.ofNullable(values.get(name))
                .orElseThrow(() -> type.fault("has lost the property " + name + " from Plenum's data"))
                .toString();
    }
}
