package org.plenum.ifc.placement;

import java.util.List;
import java.util.Optional;
import org.plenum.ifc.building.Place;
import org.plenum.ifc.state.Chain;
import org.plenum.ifc.state.LastCalculation;
import org.plenum.ifc.state.ModelState;
import org.plenum.ifc.step.Entity;

/**
 * A placed product with the entities that recalculating needs. This class serves the other packages and may change.
 *
 * @param given the element's own sets of state values
 */
public record Installed(
        Entity element,
        PlacedProduct product,
        Optional<Place> place,
        List<Entity> systems,
        List<Entity> given,
        LastCalculation last) {

    public Chain chainIn(ModelState state) {
        return state.around(element, given, place, systems);
    }
}
