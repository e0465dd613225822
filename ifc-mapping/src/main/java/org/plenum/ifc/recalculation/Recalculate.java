package org.plenum.ifc.recalculation;

import java.util.LinkedHashSet;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import org.plenum.catalogue.Catalogue;
import org.plenum.function.SystemState;
import org.plenum.ifc.building.Building;
import org.plenum.ifc.building.Space;
import org.plenum.ifc.placement.Installation;
import org.plenum.ifc.placement.StoredSeries;
import org.plenum.ifc.state.StateMapping;

/**
 * Recalculates a model's products from the functions that the model stores. No catalogue is needed.
 *
 * <p>Without a new state, it takes the one that the model now gives, which any IFC tool may have edited. A new state is
 * written into the model, so it holds from then on.
 *
 * <pre>{@code
 * Recalculation done = model.recalculate().inSystem("Heating").at(heatPump).reselect().apply();
 * }</pre>
 */
public final class Recalculate {
    private final Building building;
    private final Installation installation;
    private final StoredSeries series;
    private final Request request = new Request();

    /** Serves {@code Model.recalculate}, and may change. */
    public Recalculate(Building building, Installation installation, StoredSeries series) {
        this.building = building;
        this.installation = installation;
        this.series = series;
    }

    /** Keeps to a system's products. A new state becomes the system's, and values nearer to a product still win. */
    public Recalculate inSystem(String nameOrGlobalId) {
        return within(new Scope(Optional.of(nameOrGlobalId), Optional.empty(), Optional.empty()));
    }

    /** Keeps to a room's products. A new state becomes the room's. */
    public Recalculate in(Space space) {
        return within(new Scope(Optional.empty(), Optional.of(space.globalId()), Optional.empty()));
    }

    /** Keeps to one product. A new state becomes its own. */
    public Recalculate of(String nameOrGlobalId) {
        return within(new Scope(Optional.empty(), Optional.empty(), Optional.of(nameOrGlobalId)));
    }

    /** Keeps to some products, as the three methods above do. */
    public Recalculate within(Scope scope) {
        request.scope = scope.or(request.scope);
        return this;
    }

    /** Gives new values of the state. Without a system, a room or a product, they hold for every product that has them. */
    public Recalculate at(SystemState state) {
        request.changes.add(new StateChange(Scope.ALL, state, Optional.empty()));
        return this;
    }

    /** Makes the changes of a case, after those that were given before. */
    public Recalculate at(StateCase state) {
        request.changes.addAll(state.changes());
        return this;
    }

    /** Takes a property's own value from the products, and from their rooms too if the whole model is recalculated. */
    public Recalculate inheriting(String property) {
        request.inherited.add(property);
        return this;
    }

    /** Binds properties of the state to the model's own. The model keeps the mapping, in place of the one that it had. */
    public Recalculate mapping(StateMapping mapping) {
        request.mapping = Optional.of(mapping);
        return this;
    }

    /** Moves the products of a catalogue to this edition of it. */
    public Recalculate from(Catalogue edition) {
        request.editions.add(edition);
        return this;
    }

    /** Swaps each product that misses a requirement for the best fit of its series that has room in its place. */
    public Recalculate reselect() {
        request.reselect = true;
        return this;
    }

    /** Lets reselecting change any selection property but this one, such as {@code Height}. */
    public Recalculate keeping(String property) {
        request.kept.add(property);
        return this;
    }

    /** Says who hears of doubtful results. By default they are logged. */
    public Recalculate warningsTo(Consumer<String> listener) {
        request.warnings = listener;
        return this;
    }

    /**
     * Changes the model, wholly or not at all. A product that cannot be calculated is marked as stale.
     *
     * @throws InputException if something that was said does not suit the model
     */
    public Recalculation apply() {
        return run(true);
    }

    /** Returns what {@link #apply} would, and leaves the model as it is. */
    public Recalculation preview() {
        return run(false);
    }

    private Recalculation run(boolean stays) {
        Set<String> heard = new LinkedHashSet<>();
        Run run = new Run(building, installation, series, request, heard::add);
        Recalculation result;
        if (stays) {
            result = installation.atomically(run::carryOut);
        } else {
            // Only placing a successor shows how much room it leaves to the next.
            result = run.swapsProducts() ? installation.onTrial(run::carryOut) : run.report();
        }
        heard.forEach(request.warnings);
        return result;
    }
}
