package org.plenum.ifc.check;

import java.util.List;
import org.plenum.geometry.Bounds;
import org.plenum.ifc.placement.PlacedProduct;

/**
 * One thing that is wrong in a model.
 *
 * @param product the product that it concerns
 * @param globalIds the elements involved, the product or its accessory first
 * @param region what to look at, in the model's coordinates, in metres
 */
public record ModelFinding(Rule rule, String message, PlacedProduct product, List<String> globalIds, Bounds region) {
    public ModelFinding {
        globalIds = List.copyOf(globalIds);
    }

    /** Returns the product with its place, such as {@code Panel radiator 1 in 02 Kitchen}. */
    public String where() {
        return product.name()
                + product.space()
                        .map(space -> " in " + space)
                        .or(() -> product.storey().map(storey -> " on " + storey))
                        .orElse("");
    }
}
