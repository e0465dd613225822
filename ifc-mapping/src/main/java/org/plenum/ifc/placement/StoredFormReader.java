package org.plenum.ifc.placement;

import static org.plenum.ifc.properties.StoredValues.choice;
import static org.plenum.ifc.properties.StoredValues.text;

import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.plenum.catalogue.Article;
import org.plenum.dictionary.Translated;
import org.plenum.dictionary.Value;
import org.plenum.function.Requirement;
import org.plenum.geometry.Frame;
import org.plenum.geometry.Geometry;
import org.plenum.ifc.building.Building;
import org.plenum.ifc.building.Memberships;
import org.plenum.ifc.building.Place;
import org.plenum.ifc.building.PropertySets;
import org.plenum.ifc.building.Space;
import org.plenum.ifc.building.Storey;
import org.plenum.ifc.building.Transform;
import org.plenum.ifc.properties.StoredValues;
import org.plenum.ifc.schema.Depiction;
import org.plenum.ifc.state.Holder;
import org.plenum.ifc.state.LastCalculation;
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

    static final Comparator<PlacedAccessory> ACCESSORY_ORDER = Comparator.comparing(PlacedAccessory::path)
            .thenComparingInt(piece -> piece.name().length())
            .thenComparing(PlacedAccessory::name);

    private final Map<Entity, ProductType> read = new HashMap<>();
    private final Map<Entity, Optional<Geometry>> hulls = new HashMap<>();
    private final Map<Place, Optional<Storey>> storeys = new HashMap<>();
    private final Map<Object, Object> known = new HashMap<>();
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
                .forEach(type -> types.put(type, read.computeIfAbsent(type, this::type)));
        return types;
    }

    /** Returns the products in the order of their names. Accessories are no products of their own. */
    List<Installed> installed(Predicate<Entity> wanted) {
        return types().entrySet().stream()
                .flatMap(type -> type.getKey().referrers("IfcRelDefinesByType", "RelatingType").stream()
                        .flatMap(relation -> relation.present("RelatedObjects"))
                        .map(element -> Map.entry(element, type.getValue())))
                // In the order of their numbers, a large file is read straight through.
                .sorted(Comparator.comparingInt(typed -> typed.getKey().id()))
                .filter(typed -> wanted.test(typed.getKey()) && !isAccessory(typed.getKey()))
                .map(typed -> installed(typed.getKey(), typed.getValue()))
                .sorted(Comparator.comparing(Installed::product, BY_NAME))
                .toList();
    }

    /** Returns the same by their elements. */
    Map<Entity, PlacedProduct> elements() {
        return elements(element -> true);
    }

    Map<Entity, PlacedProduct> elements(Predicate<Entity> wanted) {
        Map<Entity, PlacedProduct> products = new LinkedHashMap<>();
        installed(wanted).forEach(one -> products.put(one.element(), one.product()));
        return products;
    }

    /** Reads an element, if Plenum has placed it. */
    Optional<PlacedProduct> product(Entity element) {
        return typeOf(element).map(type -> installed(element, type).product());
    }

    /** One whose product another tool has deleted is on its own. */
    static boolean isAccessory(Entity element) {
        return Parts.whole(element).isPresent()
                && !PropertySets.find(element, StoredForm.ACCESSORY).isEmpty();
    }

    AccessoryRecord accessoryRecord(Entity element) {
        return AccessoryRecord.read(element, values);
    }

    /** Returns the boxes of an element alone, in its own coordinates. */
    Optional<Geometry> ownHull(Entity element) {
        return Parts.type(element)
                .filter(Types::isOurs)
                .flatMap(type -> hulls.computeIfAbsent(type, same -> Hulls.read(type, values)));
    }

    /** Returns the boxes of an element with its parts, in its own coordinates. */
    Optional<Geometry> hull(Entity element) {
        Frame frame = Frames.of(building.position(element));
        List<Geometry> parts = Parts.family(element).stream()
                .skip(1)
                .flatMap(part ->
                        ownHull(part)
                                .map(hull ->
                                        Hulls.moved(hull, Frames.within(frame, Frames.of(building.position(part)))))
                                .stream())
                .toList();
        return Hulls.together(ownHull(element), parts);
    }

    private Optional<ProductType> typeOf(Entity element) {
        return Parts.type(element)
                .filter(type -> read.containsKey(type) || PropertySets.isOnType(type, StoredForm.PRODUCT))
                .map(type -> read.computeIfAbsent(type, this::type));
    }

    private Optional<PlacedAccessory> accessory(Entity element) {
        Map<String, Value> stored = values.read(element, StoredForm.ACCESSORY);
        if (stored.isEmpty()) {
            return Optional.empty();
        }
        return Optional.of(new PlacedAccessory(
                element.text("GlobalId"),
                element.text("Name"),
                text(element, stored, "Path"),
                text(element, stored, "Description"),
                text(element, stored, "Manufacturer"),
                shared(articles(element, stored)),
                StoredValues.count(element, stored, "Quantity"),
                stored.containsKey("Pack") ? StoredValues.count(element, stored, "Pack") : 1,
                typeOf(element),
                frame(Frames.of(building.position(element)))));
    }

    private Frame frame(Frame own) {
        return new Frame(own.origin(), shared(own.xAxis()), shared(own.zAxis()));
    }

    /** Thousands of products have the same few rooms, axes and articles, and keep one of each. */
    @SuppressWarnings("unchecked")
    private <T> T shared(T value) {
        return (T) known.computeIfAbsent(value, same -> same);
    }

    private static List<Article> articles(Entity owner, Map<String, Value> stored) {
        return StoredValues.blocks(stored.get("Article")).stream()
                .map(article -> article(owner, article))
                .toList();
    }

    ProductType type(Entity type) {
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
        List<Article> articles = articles(type, values.read(type, StoredForm.ARTICLES));
        Depiction depiction = new Depiction(
                choice(type, product, "Detail", Depiction.DEFAULT.detail()),
                choice(type, product, "Geometry", Depiction.DEFAULT.mode()));
        return new ProductType(
                type.text("Name"), origin, selection, articles, values.read(type, StoredForm.TECHNICAL), depiction);
    }

    private Installed installed(Entity element, ProductType type) {
        Optional<Place> place = shared(building.container(Parts.top(element)));
        Transform position = building.position(element);
        List<Entity> systems = shared(Memberships.systemsOf(element));
        Map<String, List<Entity>> sets = PropertySets.byName(element);
        Function<String, List<Entity>> named = name -> sets.getOrDefault(name, List.of());
        LastCalculation last = LastCalculation.read(sets, values);
        PlacedProduct product = new PlacedProduct(
                element.text("GlobalId"),
                element.text("Name"),
                type,
                place.filter(Space.class::isInstance).map(Space.class::cast),
                place.flatMap(own -> storeys.computeIfAbsent(own, building::storeyOf)),
                frame(new Frame(position.origin(), position.x(), position.z())),
                shared(
                        systems.isEmpty()
                                ? Optional.empty()
                                : Optional.of(systems.get(0).text("Name"))),
                last.performance(),
                numbered(named.apply(StoredForm.REQUIREMENTS), "Requirement")
                        .map(text -> requirement(element, text.toString()))
                        .toList(),
                Optional.ofNullable(
                                values.read(named.apply(StoredForm.OCCURRENCE)).get("Key"))
                        .map(Value::toString),
                Parts.family(element).stream()
                        .skip(1)
                        .flatMap(part -> accessory(part).stream())
                        .sorted(ACCESSORY_ORDER)
                        .toList());
        return new Installed(element, product, place, systems, named.apply(Holder.SET), last);
    }

    private Stream<Value> numbered(List<Entity> sets, String name) {
        return values.read(sets).get(name) instanceof Value.Many many ? many.items().stream() : Stream.empty();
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
}
