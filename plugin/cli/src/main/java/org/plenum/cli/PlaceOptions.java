package org.plenum.cli;

import java.util.Optional;
import org.plenum.ifc.Model;
import org.plenum.ifc.placement.PlaceProduct;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** The options that say where in a model a product goes, and into which system. */
final class PlaceOptions {
    @Mixin
    private WhereOptions where;

    @Option(names = "--system", paramLabel = "NAME", description = "The system that it joins; made if it is new.")
    private Optional<String> system = Optional.empty();

    /** Refuses what is wrong whatever the model, before a large one is read. */
    void check() {
        where.requirePlace();
        where.check();
    }

    /** Does the same for a product that already has a place. */
    void checkWhatIsGiven() {
        where.check();
    }

    PlaceProduct applyTo(PlaceProduct placing, Model model) {
        system.ifPresent(placing::inSystem);
        return where.applyTo(placing, model);
    }
}
