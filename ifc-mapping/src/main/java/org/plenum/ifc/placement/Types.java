package org.plenum.ifc.placement;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.plenum.accessory.Offer;
import org.plenum.catalogue.Article;
import org.plenum.catalogue.Metadata;
import org.plenum.catalogue.Product;
import org.plenum.dictionary.Value;
import org.plenum.geometry.Geometry;
import org.plenum.ifc.authoring.Author;
import org.plenum.ifc.authoring.ShapeWriter;
import org.plenum.ifc.building.Building;
import org.plenum.ifc.building.PropertySets;
import org.plenum.ifc.facility.FacilityWriter;
import org.plenum.ifc.properties.StoredValues;
import org.plenum.ifc.schema.Attribute;
import org.plenum.ifc.schema.Depiction;
import org.plenum.ifc.step.Entity;

/** Keeps one IFC type for each product. It is found again by origin and selection, as anyone may rename it. */
final class Types {
    private final Author author;
    private final ShapeWriter shapes;
    private final StoredFormWriter stored;
    private final StandardSets standard;
    private final FacilityWriter facility;
    private final Map<Key, Written> known = new HashMap<>();

    /** The types of accessories that are no catalogue's products, by what {@link #identity} gives. */
    private final Map<String, Entity> articles = new HashMap<>();

    /** Further types of a known product, as copying between models leaves them. */
    private final List<Written> doubles = new ArrayList<>();

    record Written(Entity entity, ProductType description) {}

    private record Key(ProductType.Origin origin, Map<String, String> selection, Depiction depiction) {}

    Types(
            Building building,
            Author author,
            ShapeWriter shapes,
            StoredFormWriter stored,
            StandardSets standard,
            FacilityWriter facility) {
        this.facility = facility;
        this.author = author;
        this.shapes = shapes;
        this.stored = stored;
        this.standard = standard;
        new StoredFormReader(building).types().forEach((entity, type) -> {
            Written written = new Written(entity, type);
            if (known.putIfAbsent(new Key(type.origin(), type.selection(), type.depiction()), written) != null) {
                doubles.add(written);
            }
        });
        StoredValues values = new StoredValues(building);
        building.file()
                .all("IfcDiscreteAccessoryType")
                .filter(Types::isOurs)
                .forEach(type -> articles.putIfAbsent(
                        String.valueOf(
                                values.read(type, StoredForm.ACCESSORY_TYPE).get("Identity")),
                        type));
    }

    static boolean isOurs(Entity type) {
        return PropertySets.isOnType(type, StoredForm.PRODUCT)
                || PropertySets.isOnType(type, StoredForm.ACCESSORY_TYPE);
    }

    /** Returns the products that have a type in the model. */
    List<ProductType> present() {
        return Stream.concat(known.values().stream(), doubles.stream())
                .filter(type -> type.entity().exists())
                .map(Written::description)
                .toList();
    }

    Entity ofArticle(String name, Offer.Goods goods) {
        return articles.compute(identity(name, goods), (identity, type) -> {
            if (type != null && type.exists()) {
                return type;
            }
            Entity made = author.rooted("IfcDiscreteAccessoryType", name)
                    .set("ElementType", Author.label(name))
                    .offer("PredefinedType", "USERDEFINED");
            standard.defineArticle(made, name, goods);
            facility.describe(made, goods);
            stored.define(made, StoredForm.ACCESSORY_TYPE, Map.of("Identity", new Value.Text(identity)));
            return made;
        });
    }

    private static String identity(String name, Offer.Goods goods) {
        return Stream.concat(
                        Stream.of(goods.manufacturer(), name),
                        goods.articles().stream().map(Article::number))
                .collect(Collectors.joining(" | "));
    }

    Written of(Product product, Optional<Geometry> geometry, Depiction depiction, IfcClass ifcClass) {
        Metadata catalogue = product.catalogue().metadata();
        ProductType.Origin origin = new ProductType.Origin(
                catalogue.manufacturer().name(),
                catalogue.id(),
                catalogue.version(),
                catalogue.checksum(),
                product.productClass().id(),
                product.series().id());
        return known.compute(
                new Key(origin, product.selection(), depiction),
                (key, type) -> type != null && type.entity().exists() ? type : write(product, key, geometry, ifcClass));
    }

    private Written write(Product product, Key key, Optional<Geometry> geometry, IfcClass ifcClass) {
        Entity type = author.rooted(ifcClass.type().name(), product.name(StoredForm.LANGUAGE));
        product.description(StoredForm.LANGUAGE).ifPresent(text -> type.set("Description", text));
        type.set("ElementType", Author.label(product.productClass().name(StoredForm.LANGUAGE)));
        type.offer(
                "PredefinedType",
                IfcClass.fitting(ifcClass.kind(), type, "PredefinedType").orElse("USERDEFINED"));
        // Doors, windows and furniture must say more of themselves than a product knows.
        type.type().attributes().stream()
                .filter(attribute -> attribute.presence() == Attribute.Presence.REQUIRED
                        && attribute.type().literals().contains("NOTDEFINED")
                        && type.text(attribute.name()).isEmpty())
                .forEach(attribute -> type.set(attribute.name(), "NOTDEFINED"));
        geometry.ifPresent(shape -> shapes.depict(type, shape, key.depiction().mode()));
        ProductType description = new ProductType(
                type.text("Name"),
                key.origin(),
                key.selection(),
                product.articles(),
                product.staticValues(),
                key.depiction());
        standard.defineType(type, product, ifcClass, description);
        facility.describe(type, product, geometry);
        stored.defineType(type, description);
        geometry.ifPresent(shape -> stored.define(type, StoredForm.GEOMETRY, Hulls.stored(shape)));
        return new Written(type, description);
    }
}
