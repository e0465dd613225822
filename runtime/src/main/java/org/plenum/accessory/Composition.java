package org.plenum.accessory;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.plenum.catalogue.Product;
import org.plenum.function.SystemState;
import org.plenum.problem.Candidates;
import org.plenum.problem.InputException;
import org.plenum.text.Names;

/**
 * A product with the accessories chosen for it so far. Immutable.
 *
 * <pre>{@code
 * BillOfMaterials bill = Composition.of(radiator, design).with("Clips").with("VentKey", 2).billOfMaterials();
 * }</pre>
 */
public final class Composition {
    private final Product product;
    private final List<Offer> offers;
    private final Map<String, Long> chosen;
    private final Taking taking;
    private final boolean dependsOnState;

    private Composition(Product product, List<Offer> offers, Map<String, Long> chosen, boolean dependsOnState) {
        this.dependsOnState = dependsOnState;
        this.product = product;
        this.offers = offers;
        this.chosen = chosen;
        this.taking = new Taking(offers, chosen);
    }

    /** Starts with what the product cannot do without. The state, which may be empty, decides conditions. */
    public static Composition of(Product product, SystemState state) {
        Offers offers = new Offers(state);
        List<Offer> top = offers.of(product, "");
        return new Composition(product, top, Map.of(), offers.usedState());
    }

    /** Tells whether another state could give the product other offers. */
    public boolean dependsOnState() {
        return dependsOnState;
    }

    public Product product() {
        return product;
    }

    /** Returns the top of the tree. */
    public List<Offer> offers() {
        return offers;
    }

    /**
     * Takes an accessory, and with it those above it. It is named by its identifier, its path or its article number.
     *
     * @throws InputException if it cannot be used, or if its group is full
     */
    public Composition with(String accessory) {
        Offer.Item item = find(accessory);
        return with(item, item.multiplier().orElse(1));
    }

    /** Takes so many of an accessory whose number is free, for each one of what stands above it. */
    public Composition with(String accessory, long multiplier) {
        return with(find(accessory), multiplier);
    }

    /** Returns how many of the accessory there are in all; 0 if it is not taken. */
    public long quantityOf(Offer.Item accessory) {
        return taking.quantities().getOrDefault(accessory.path(), 0L);
    }

    /** Returns what remains to be chosen, a sentence for each group; nothing once the composition is complete. */
    public List<String> lacking() {
        return List.copyOf(taking.lacking());
    }

    /**
     * Returns what to order for the product and its accessories.
     *
     * @throws InputException if something is {@link #lacking}
     */
    public BillOfMaterials billOfMaterials() {
        if (!lacking().isEmpty()) {
            throw new InputException(String.join(" ", lacking()));
        }
        return items().filter(item -> quantityOf(item) > 0)
                .map(item -> BillOfMaterials.of(item, quantityOf(item)))
                .reduce(BillOfMaterials.of(product), BillOfMaterials::plus);
    }

    private Composition with(Offer.Item item, long multiplier) {
        if (multiplier < 1 || multiplier != item.multiplier().orElse(multiplier)) {
            throw new InputException(
                    item.multiplier().isPresent()
                            ? "the catalogue fixes the number of " + item.path() + " at "
                                    + item.multiplier().getAsLong() + "."
                            : "take at least 1 of " + item.path() + ", or leave it out.");
        }
        Map<String, Long> more = new HashMap<>(chosen);
        more.put(item.path(), multiplier);
        return new Composition(product, offers, more, dependsOnState);
    }

    private Offer.Item find(String name) {
        List<Offer.Item> exact =
                items().filter(item -> Names.same(item.path(), name)).toList();
        List<Offer.Item> found =
                exact.isEmpty() ? items().filter(item -> isCalled(item, name)).toList() : exact;
        if (found.size() != 1) {
            List<String> paths = (found.isEmpty() ? items() : found.stream())
                    .map(Offer::path)
                    .toList();
            throw new InputException(
                    found.isEmpty()
                            ? "this product is offered no accessory '" + name + "'. There are "
                                    + Candidates.near(name, paths) + "." + withheld()
                            : "'" + name + "' may mean " + Names.listed(paths) + ". Name one in full.");
        }
        Offer.Item item = found.get(0);
        offers.stream()
                .flatMap(Offer::withAllBelow)
                .filter(offer ->
                        offer.obstacle().isPresent() && offer.withAllBelow().anyMatch(item::equals))
                .findFirst()
                .flatMap(Offer::obstacle)
                .ifPresent(obstacle -> {
                    throw new InputException(item.path() + " cannot be used: " + obstacle);
                });
        return item;
    }

    /** What stands below a member that cannot be used is not worked out, and may be what the user means. */
    private String withheld() {
        return offers.stream()
                .flatMap(Offer::withAllBelow)
                .filter(offer -> offer instanceof Offer.Group)
                .flatMap(
                        group -> group
                                .obstacle()
                                .map(obstacle -> " The group " + group.path() + " cannot be used: " + obstacle)
                                .stream())
                .collect(Collectors.joining());
    }

    private static boolean isCalled(Offer.Item item, String name) {
        return Names.key(item.path()).endsWith("/" + Names.key(name))
                || item.goods().stream()
                        .flatMap(goods -> goods.articles().stream())
                        .anyMatch(article -> Names.same(article.number(), name));
    }

    private Stream<Offer.Item> items() {
        return offers.stream()
                .flatMap(Offer::withAllBelow)
                .filter(Offer.Item.class::isInstance)
                .map(Offer.Item.class::cast);
    }
}
