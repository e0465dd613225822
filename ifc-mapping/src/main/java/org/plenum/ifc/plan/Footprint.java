package org.plenum.ifc.plan;

import java.util.List;
import java.util.Optional;
import org.plenum.geometry.Bounds;
import org.plenum.geometry.Mounting;
import org.plenum.ifc.placement.PlacedProduct;

/**
 * The room that a product takes up with its accessories.
 *
 * @param height of its origin above the floor, as a position gives it
 * @param body in the product's own coordinates; empty if its catalogue gave it no shape
 * @param clearances likewise
 */
public record Footprint(
        PlacedProduct product, double height, Optional<Bounds> body, List<Bounds> clearances, Mounting mounting) {
    public Footprint {
        clearances = List.copyOf(clearances);
    }
}
