package org.plenum.ifc.placement;

import java.util.List;
import java.util.Optional;
import org.plenum.function.Performance;
import org.plenum.function.Requirement;
import org.plenum.geometry.Frame;
import org.plenum.ifc.building.Space;
import org.plenum.ifc.building.Storey;

/**
 * A product in a model, as the model alone tells it.
 *
 * @param position its origin and axes in the model's coordinates, in metres
 * @param performance the state that it was calculated in, and the results
 * @param requirements what it was chosen to achieve
 */
public record PlacedProduct(
        String globalId,
        String name,
        ProductType type,
        Optional<Space> space,
        Optional<Storey> storey,
        Frame position,
        Optional<String> system,
        Performance performance,
        List<Requirement> requirements) {

    public PlacedProduct {
        requirements = List.copyOf(requirements);
    }

    /** Returns the angle from the model's X axis to the product's, anticlockwise, in degrees from 0 up to 360. */
    public double rotation() {
        double degrees =
                Math.toDegrees(Math.atan2(position.xAxis().y(), position.xAxis().x()));
        return (Math.rint(degrees * 1e6) + 360e6) % 360e6 / 1e6;
    }
}
