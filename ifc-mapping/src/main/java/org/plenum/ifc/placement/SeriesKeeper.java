package org.plenum.ifc.placement;

import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import org.plenum.catalogue.Excerpts;
import org.plenum.catalogue.Metadata;
import org.plenum.catalogue.Product;
import org.plenum.ifc.authoring.Author;
import org.plenum.ifc.authoring.Eraser;
import org.plenum.ifc.building.Building;
import org.plenum.ifc.properties.ValueWriter;
import org.plenum.ifc.series.SeriesKey;
import org.plenum.ifc.series.SeriesSet;
import org.plenum.problem.InputException;

/** Stores each series once, for {@link StoredSeries} to read, and removes it with the last type that needs it. */
final class SeriesKeeper {
    private final Building building;
    private final Author author;
    private final Eraser eraser;
    private final ValueWriter writer;

    /** The sets that are known to be sound. */
    private final Map<SeriesKey, SeriesSet> sound = new HashMap<>();

    private final Set<SeriesKey> tooLarge = new HashSet<>();

    SeriesKeeper(Building building, Author author, Eraser eraser, ValueWriter writer) {
        this.building = building;
        this.author = author;
        this.eraser = eraser;
        this.writer = writer;
    }

    /** Stores what an order asks for, unless the model has it. A damaged copy makes way. */
    void keep(Order order) {
        Product product = order.product();
        Optional<Excerpts> excerpts = product.catalogue().excerpts();
        SeriesKey key = key(product);
        if (excerpts.isEmpty() || has(key.whole())) {
            return;
        }
        if (wantsVariants(order) && store(key.whole(), order, excerpts.get()::withVariants)) {
            return;
        }
        if (!has(key)) {
            store(key, order, excerpts.get()::alone);
        }
    }

    /** Tells whether the model has what {@link #keep} would store. */
    boolean covers(Order order) {
        Product product = order.product();
        SeriesKey key = key(product);
        Optional<Excerpts> excerpts = product.catalogue().excerpts();
        if (excerpts.isEmpty() || has(key.whole())) {
            return true;
        }
        return (!wantsVariants(order)
                        || excerpt(key.whole(), order, excerpts.get()::withVariants)
                                .isEmpty())
                && (has(key) || excerpt(key, order, excerpts.get()::alone).isEmpty());
    }

    /** Tells whether the model has that product without its variants. */
    boolean isFixed(ProductType type) {
        SeriesKey key = type.seriesKey();
        return !has(key.whole()) && SeriesSet.find(building, key).isPresent();
    }

    /** Removes what only a type that is gone needed. */
    void release(ProductType gone, List<ProductType> left) {
        SeriesKey key = gone.seriesKey();
        List<SeriesKey> needed = left.stream()
                .filter(type -> type.origin().series().equals(key.series()))
                .map(ProductType::seriesKey)
                .toList();
        if (!needed.contains(key)) {
            drop(key);
        }
        if (needed.stream().noneMatch(other -> other.whole().equals(key.whole()))) {
            drop(key.whole());
        }
    }

    private boolean store(SeriesKey key, Order order, Function<Product, Optional<byte[]>> cutter) {
        Optional<byte[]> excerpt = excerpt(key, order, cutter);
        excerpt.ifPresent(bytes -> {
            drop(key);
            SeriesSet.write(
                    building,
                    author,
                    writer,
                    key,
                    order.product().catalogue().metadata().version(),
                    bytes);
        });
        return excerpt.isPresent();
    }

    private Optional<byte[]> excerpt(SeriesKey key, Order order, Function<Product, Optional<byte[]>> cutter) {
        Optional<byte[]> excerpt = tooLarge.contains(key) ? Optional.empty() : cutter.apply(order.product());
        if (excerpt.isEmpty() && tooLarge.add(key)) {
            order.warn(
                    key.product().isEmpty()
                            ? "the series " + key.series()
                                    + " is too large to be stored in a model, so its products are "
                                    + "placed as fixed. To choose another variant later, its catalogue will be needed."
                            : "the data of " + order.product().name(StoredForm.LANGUAGE)
                                    + " are too large to be stored "
                                    + "in a model. To recalculate it, its catalogue will be needed.");
        }
        return excerpt;
    }

    private boolean has(SeriesKey key) {
        SeriesSet known = sound.get(key);
        if (known != null && known.entity().exists()) {
            return true;
        }
        Optional<SeriesSet> found = SeriesSet.find(building, key).filter(SeriesKeeper::isSound);
        found.ifPresent(set -> sound.put(key, set));
        return found.isPresent();
    }

    private static boolean isSound(SeriesSet set) {
        set.requireKnownFormat();
        try {
            set.excerpt();
            return true;
        } catch (InputException e) {
            return false;
        }
    }

    private void drop(SeriesKey key) {
        SeriesSet.find(building, key).ifPresent(set -> eraser.erase(set.entity()));
    }

    private static boolean wantsVariants(Order order) {
        Product product = order.product();
        return !order.fixed().orElse(false)
                && product.catalogue().excerpts().orElseThrow().hasWhole(product.series());
    }

    private static SeriesKey key(Product product) {
        Metadata catalogue = product.catalogue().metadata();
        return new SeriesKey(
                catalogue.id(), catalogue.checksum(), product.series().id(), Optional.of(product.selection()));
    }
}
