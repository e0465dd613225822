package org.plenum.ifc.placement;

import java.util.function.Consumer;
import org.plenum.geometry.Vector;
import org.plenum.ifc.building.Place;
import org.plenum.problem.InputException;

/**
 * Moves an element with its ports and accessories. It keeps its GlobalId, its systems and its connections.
 *
 * <p>With a place alone, it goes where its mounting asks, as when it was placed. With a position it keeps its
 * orientation, and with a rotation alone it turns about its origin.
 *
 * <pre>{@code
 * model.move("Panel radiator 1").to(model.space("Study")).apply();
 * }</pre>
 */
public final class MoveElement {
    private final Installation installation;
    private final String element;
    private Whereabouts where = Whereabouts.UNSAID;
    private Consumer<String> warnings = Installation::log;

    MoveElement(Installation installation, String element) {
        this.installation = installation;
        this.element = element;
    }

    public MoveElement to(Place spaceOrStorey) {
        where = where.in(spaceOrStorey);
        return this;
    }

    /** Puts the element's origin at a point, in metres: X and Y in the model's coordinates, Z above the floor. */
    public MoveElement position(double x, double y, double z) {
        where = where.at(new Vector(x, y, z));
        return this;
    }

    /** Turns the element's X axis from the model's, in degrees, anticlockwise as seen from above. */
    public MoveElement rotation(double degrees) {
        where = where.turnedTo(degrees);
        return this;
    }

    /** Says who hears of doubtful results, such as a pipe that no longer reaches. By default they are logged. */
    public MoveElement warningsTo(Consumer<String> listener) {
        this.warnings = listener;
        return this;
    }

    /**
     * Moves it, wholly or not at all.
     *
     * @throws InputException if there is no such element, or it does not fit
     */
    public Moved apply() {
        return installation.edit(
                warnings, (shop, heard) -> new Move(shop, shop.names().find(element)).to(where, heard));
    }
}
