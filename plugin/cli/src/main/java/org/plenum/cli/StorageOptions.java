package org.plenum.cli;

import org.plenum.ifc.placement.PlaceProduct;
import org.plenum.ifc.schedule.PlaceSchedule;
import picocli.CommandLine.Option;

/** The options that say how much of a product's series the model stores. */
final class StorageOptions {
    @Option(
            names = "--fixed",
            description = "Store only what recalculates this product, and not the other variants of its series.")
    private boolean fixed;

    PlaceProduct applyTo(PlaceProduct placing) {
        return fixed ? placing.fixed() : placing;
    }

    PlaceSchedule applyTo(PlaceSchedule placing) {
        return fixed ? placing.fixed() : placing;
    }
}
