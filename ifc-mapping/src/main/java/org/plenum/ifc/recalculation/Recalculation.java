package org.plenum.ifc.recalculation;

import java.util.List;

/**
 * What a recalculation came to.
 *
 * @param products all that were looked at, by name, whether they changed or not
 * @param systems those of the products, by name, and last the products that are in none
 * @param changedModel whether anything was written, or in a preview would be
 */
public record Recalculation(List<Recalculated> products, List<SystemTotals> systems, boolean changedModel) {
    public Recalculation {
        products = List.copyOf(products);
        systems = List.copyOf(systems);
    }

    /** Tells whether a product misses a requirement, is stale, or was withdrawn. */
    public boolean hasFindings() {
        return products.stream().anyMatch(Recalculated::isFinding);
    }

    public long count(Recalculated.Outcome outcome) {
        return products.stream().filter(product -> product.outcome() == outcome).count();
    }
}
