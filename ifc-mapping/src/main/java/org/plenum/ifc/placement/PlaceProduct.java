package org.plenum.ifc.placement;

import java.util.List;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.plenum.accessory.Composition;
import org.plenum.catalogue.Product;
import org.plenum.function.Requirement;
import org.plenum.function.SystemState;
import org.plenum.geometry.Vector;
import org.plenum.ifc.building.Place;
import org.plenum.ifc.schema.Depiction;
import org.plenum.ifc.siting.Body;
import org.plenum.problem.InputException;

/**
 * Places one product in a room or on a storey.
 *
 * <p>Unless it is given a position, the product goes where its mounting asks. One for a wall goes flat against a wall of
 * the room, under a window if there is one, and clear of doors and of what is in the room already. One for the floor or
 * the ceiling goes in the middle of the free area.
 *
 * <p>In another element's stead, it takes over whatever is not said here.
 *
 * <pre>{@code
 * model.place(radiator).in(model.space("Kitchen")).inSystem("Heating").at(design).apply();
 * }</pre>
 */
public final class PlaceProduct {
    private final Installation installation;
    private final Product product;
    private final Optional<String> replaced;
    private Whereabouts where = Whereabouts.UNSAID;
    private Optional<SystemState> state = Optional.empty();
    private Optional<String> system = Optional.empty();
    private Optional<List<Requirement>> requirements = Optional.empty();
    private Optional<Depiction> depiction = Optional.empty();
    private Optional<List<Order.Choice>> accessories = Optional.empty();
    private Optional<String> key = Optional.empty();
    private Optional<Boolean> fixed = Optional.empty();
    private Consumer<String> warnings = Installation::log;

    PlaceProduct(Installation installation, Product product, Optional<String> replaced) {
        this.installation = installation;
        this.product = product;
        this.replaced = replaced;
    }

    public PlaceProduct in(Place spaceOrStorey) {
        where = where.in(spaceOrStorey);
        return this;
    }

    /** Sets the state in which the dynamic properties are calculated. What it lacks comes from the room and the system. */
    public PlaceProduct at(SystemState designState) {
        this.state = Optional.of(designState);
        return this;
    }

    /** Makes it a member of the system with that name or GlobalId, which is made if the model has none. */
    public PlaceProduct inSystem(String name) {
        if (name.isBlank()) {
            throw new InputException("a system needs a name.");
        }
        this.system = Optional.of(name.strip());
        return this;
    }

    /** Puts the product's origin at a point, in metres: X and Y in the model's coordinates, Z above the floor. */
    public PlaceProduct position(double x, double y, double z) {
        where = where.at(new Vector(x, y, z));
        return this;
    }

    /** Turns the product's X axis from the model's, in degrees, anticlockwise as seen from above. */
    public PlaceProduct rotation(double degrees) {
        where = where.turnedTo(degrees);
        return this;
    }

    /** Records the requirements for which the product was chosen. */
    public PlaceProduct sizedFor(List<Requirement> chosenFor) {
        this.requirements = Optional.of(List.copyOf(chosenFor));
        return this;
    }

    /** Sets the level of detail and the kind of solids. Only products that are shown alike share a type. */
    public PlaceProduct depicted(Depiction how) {
        this.depiction = Optional.of(how);
        return this;
    }

    /** Takes an accessory, named as for {@link Composition#with(String)}. Those that need no choice come unasked. */
    public PlaceProduct with(String accessory) {
        return with(new Order.Choice(accessory, OptionalLong.empty()));
    }

    /** Takes so many of an accessory whose number is free. */
    public PlaceProduct with(String accessory, long number) {
        return with(new Order.Choice(accessory, OptionalLong.of(number)));
    }

    /** Forgets the accessories chosen so far, and those chosen for the product that it replaces. */
    public PlaceProduct withoutChosenAccessories() {
        this.accessories = Optional.of(List.of());
        return this;
    }

    /** Stores a text by which a later run can know the product again: see {@link PlacedProduct#key}. */
    public PlaceProduct keyed(String text) {
        this.key = Optional.of(text);
        return this;
    }

    /** Has the model store only what recalculates this product, so that no other variant can be chosen from there. */
    public PlaceProduct fixed() {
        this.fixed = Optional.of(true);
        return this;
    }

    /** Has the model store the product's whole series. That is the default, except in the stead of a fixed product. */
    public PlaceProduct parametric() {
        this.fixed = Optional.of(false);
        return this;
    }

    /** Says who hears of doubtful results, such as a position outside the room. By default they are logged. */
    public PlaceProduct warningsTo(Consumer<String> listener) {
        this.warnings = listener;
        return this;
    }

    /**
     * Adds the product to the model, wholly or not at all.
     *
     * @throws InputException if the state does not suit the product, or the product does not fit
     */
    public PlacedProduct apply() {
        return installation.edit(warnings, (shop, heard) -> {
            Order order = order(heard);
            return replaced.isPresent()
                    ? new Replacement(shop, shop.names().find(replaced.get())).by(order, where)
                    : new Occurrences(shop)
                            .add(order, where.request(product.name(StoredForm.LANGUAGE), Optional.empty(), heard));
        });
    }

    Order order(Consumer<String> listener) {
        return new Order(product, state, system, requirements, depiction, accessories, key, fixed, listener);
    }

    /** Returns the room that it needs, with its accessories. */
    Body body() {
        return installation.workshop().kits().body(order(warnings));
    }

    private PlaceProduct with(Order.Choice choice) {
        this.accessories = Optional.of(Stream.concat(accessories.orElse(List.of()).stream(), Stream.of(choice))
                .toList());
        return this;
    }
}
