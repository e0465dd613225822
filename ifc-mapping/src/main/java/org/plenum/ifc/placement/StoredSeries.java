package org.plenum.ifc.placement;

import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import org.plenum.Catalogues;
import org.plenum.catalogue.Catalogue;
import org.plenum.catalogue.Metadata;
import org.plenum.catalogue.Product;
import org.plenum.catalogue.Selection;
import org.plenum.function.WebAccess;
import org.plenum.ifc.building.Building;
import org.plenum.ifc.series.SeriesKey;
import org.plenum.ifc.series.SeriesSet;
import org.plenum.problem.InputException;

/**
 * Brings a model's products back to life from the series that it stores, without their catalogues.
 *
 * <p>Each series is read once, when it is first needed. Its functions run under the guards of any catalogue's, reach no
 * file, and call only the web services that are allowed here. An instance is for one thread at a time.
 */
public final class StoredSeries {
    private final Building building;
    private final WebAccess access;

    /** A damaged series is not read again for each of its products. */
    private final Map<SeriesSet, Supplier<Selection>> read = new HashMap<>();

    private final Map<SeriesKey, Product> products = new HashMap<>();

    public StoredSeries(Building building, WebAccess access) {
        this.building = building;
        this.access = access;
    }

    /**
     * Returns the product of a type, unless the model has nothing stored for it.
     *
     * @throws InputException if what is stored is damaged
     */
    public Optional<Product> product(ProductType type) {
        SeriesKey key = type.seriesKey();
        Product known = products.get(key);
        if (known != null) {
            return Optional.of(known);
        }
        Optional<Product> found = SeriesSet.find(building, key.whole())
                .or(() -> SeriesSet.find(building, key))
                .map(set -> choose(type, set));
        found.ifPresent(product -> products.put(key, product));
        return found;
    }

    /**
     * Returns all the products of a type's series, unless the model has only that one or none.
     *
     * @throws InputException if what is stored is damaged
     */
    public Optional<Selection> variants(ProductType type) {
        return SeriesSet.find(building, type.seriesKey().whole()).map(set -> series(set, type.origin()));
    }

    private Product choose(ProductType type, SeriesSet set) {
        Selection selection = series(set, type.origin());
        try {
            for (Map.Entry<String, String> value : type.selection().entrySet()) {
                selection = selection.with(value.getKey(), value.getValue());
            }
            Product product = selection.product();
            if (!type.isOf(product)) {
                throw new InputException("the nearest is " + product + ".");
            }
            return product;
        } catch (InputException e) {
            throw set.damaged("it has no product with the " + StoredForm.SELECTION + " of the type '" + type.name()
                    + "': " + e.problem());
        }
    }

    private Selection series(SeriesSet set, ProductType.Origin origin) {
        return read.computeIfAbsent(set, same -> attempt(set, origin)).get();
    }

    private Supplier<Selection> attempt(SeriesSet set, ProductType.Origin origin) {
        try {
            Selection series = read(set, origin);
            return () -> series;
        } catch (InputException e) {
            return () -> {
                throw e;
            };
        }
    }

    private Selection read(SeriesSet set, ProductType.Origin origin) {
        byte[] excerpt = set.excerpt();
        try {
            Catalogue catalogue = Catalogues.readExcerpt(
                    excerpt, building.file().name() + "#" + set.entity().id(), access);
            Metadata metadata = catalogue.metadata();
            if (!metadata.id().equals(origin.catalogue())
                    || !metadata.checksum().equals(origin.checksum())) {
                throw new InputException("it is from another catalogue, or another edition, than its products.");
            }
            return catalogue.select().with("Series", origin.series());
        } catch (InputException e) {
            throw set.damaged(e.getMessage());
        }
    }
}
