package org.plenum.ifc.placement;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import org.plenum.catalogue.Article;
import org.plenum.catalogue.Product;
import org.plenum.catalogue.Selection;
import org.plenum.dictionary.Value;
import org.plenum.geometry.Geometry;
import org.plenum.geometry.Mounting;
import org.plenum.ifc.building.Building;
import org.plenum.ifc.building.PropertySets;
import org.plenum.ifc.properties.StoredValues;
import org.plenum.ifc.schema.Depiction;
import org.plenum.ifc.series.SeriesKey;
import org.plenum.ifc.step.Entity;
import org.plenum.problem.InputException;
import org.plenum.text.Names;

/** What a model keeps of a catalogue's product. All occurrences of the product share it. */
public record ProductType(
        String name,
        Origin origin,
        Map<String, String> selection,
        List<Article> articles,
        Map<String, Value> staticValues,
        Depiction depiction) {

    /**
     * Where a product comes from.
     *
     * @param checksum the catalogue's file check data
     */
    public record Origin(
            String manufacturer,
            String catalogue,
            String version,
            String checksum,
            String productClass,
            String series) {}

    public ProductType {
        selection = Names.inOrder(selection);
        articles = List.copyOf(articles);
        staticValues = Names.inOrder(staticValues);
    }

    /** Adds this product's series and values to a selection from its catalogue, each as far as a product is left. */
    public Selection narrow(Selection choices) {
        Map<String, String> own = new LinkedHashMap<>(Map.of("Series", origin.series()));
        own.putAll(selection);
        Selection narrowed = choices;
        for (Map.Entry<String, String> value : own.entrySet()) {
            narrowed = withIfPossible(narrowed, value.getKey(), value.getValue());
        }
        return narrowed;
    }

    private Selection withIfPossible(Selection choices, String property, String value) {
        try {
            return choices.with("Catalogue", origin.catalogue()).with(property, value);
        } catch (InputException e) {
            return choices;
        }
    }

    /** Reads what an IFC type keeps of its product, if Plenum wrote it. */
    public static Optional<ProductType> storedIn(Entity type, Building building) {
        return PropertySets.isOnType(type, StoredForm.PRODUCT)
                ? Optional.of(new StoredFormReader(building).type(type))
                : Optional.empty();
    }

    /** Reads how an IFC type is mounted, if Plenum wrote it with a body. */
    public static Optional<Mounting> mountingIn(Entity type, Building building) {
        return PropertySets.isOnType(type, StoredForm.GEOMETRY)
                ? Hulls.read(type, new StoredValues(building)).map(Geometry::mounting)
                : Optional.empty();
    }

    SeriesKey seriesKey() {
        return new SeriesKey(origin.catalogue(), origin.checksum(), origin.series(), Optional.of(selection));
    }

    /** Returns a text that is the same wherever product and edition are. */
    public String identity() {
        return origin.checksum() + " " + origin.series() + " " + new TreeMap<>(selection);
    }

    /** Tells whether this is that product, from whatever version of its catalogue. */
    public boolean isOf(Product product) {
        return origin.catalogue().equals(product.catalogue().metadata().id())
                && origin.series().equals(product.series().id())
                && selection.equals(product.selection());
    }
}
