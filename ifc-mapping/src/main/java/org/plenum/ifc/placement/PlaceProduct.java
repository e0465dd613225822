package org.plenum.ifc.placement;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.plenum.catalogue.Product;
import org.plenum.function.Requirement;
import org.plenum.function.SystemState;
import org.plenum.geometry.Vector;
import org.plenum.ifc.building.Place;
import org.plenum.ifc.schema.Depiction;
import org.plenum.problem.InputException;

/**
 * Places one product in a room or on a storey.
 *
 * <p>Unless it is given a position, the product goes where its mounting asks. One for a wall goes flat against a wall of
 * the room, under a window if there is one, and clear of doors and of what is in the room already. One for the floor or
 * the ceiling goes in the middle of the free area.
 *
 * <pre>{@code
 * model.place(radiator).in(model.space("Kitchen")).inSystem("Heating").at(design).apply();
 * }</pre>
 */
public final class PlaceProduct {
    private static final System.Logger LOG = System.getLogger(PlaceProduct.class.getName());

    private final Installation installation;
    private final Product product;
    private @Nullable Place place;
    private SystemState state = SystemState.EMPTY;
    private Optional<String> system = Optional.empty();
    private Optional<Vector> position = Optional.empty();
    private OptionalDouble rotation = OptionalDouble.empty();
    private List<Requirement> requirements = List.of();
    private Depiction depiction = Depiction.DEFAULT;
    private Consumer<String> warnings = warning -> LOG.log(System.Logger.Level.WARNING, warning);

    PlaceProduct(Installation installation, Product product) {
        this.installation = installation;
        this.product = product;
    }

    public PlaceProduct in(Place spaceOrStorey) {
        this.place = spaceOrStorey;
        return this;
    }

    /** Sets the state in which the dynamic properties are calculated. Without one, none is. */
    public PlaceProduct at(SystemState designState) {
        this.state = designState;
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
        this.position = Optional.of(new Vector(x, y, z));
        return this;
    }

    /** Turns the product's X axis from the model's, in degrees, anticlockwise as seen from above. */
    public PlaceProduct rotation(double degrees) {
        this.rotation = OptionalDouble.of(Math.toRadians(degrees % 360));
        return this;
    }

    /** Records the requirements for which the product was chosen. */
    public PlaceProduct sizedFor(List<Requirement> chosenFor) {
        this.requirements = List.copyOf(chosenFor);
        return this;
    }

    /** Sets the level of detail and the kind of solids. Only products that are shown alike share a type. */
    public PlaceProduct depicted(Depiction how) {
        this.depiction = how;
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
        if (place == null) {
            throw new InputException("say where the product goes: in a space, or on a storey.");
        }
        List<String> heard = new ArrayList<>();
        PlacedProduct placed = installation.add(
                new Request(product, place, state, system, position, rotation, requirements, depiction, heard::add));
        heard.forEach(warnings);
        return placed;
    }
}
