package org.plenum.cli;

import java.util.List;
import java.util.Optional;
import org.plenum.dictionary.Property;
import org.plenum.function.SystemState;
import org.plenum.ifc.Model;
import org.plenum.ifc.placement.PlaceProduct;
import org.plenum.ifc.schedule.PlaceSchedule;
import org.plenum.problem.InputException;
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

    void checkForSchedule() {
        if (where.saysAnything()) {
            throw new InputException("a schedule's rows say where their products go. "
                    + "Leave out --space, --storey, --at and --rotation, or make them columns.");
        }
    }

    PlaceSchedule applyTo(PlaceSchedule placing) {
        system.ifPresent(placing::inSystem);
        return placing;
    }

    PlaceProduct applyTo(PlaceProduct placing, Model model) {
        system.ifPresent(placing::inSystem);
        return where.applyTo(placing, model);
    }

    /** Returns what the room and the system would give a product. */
    SystemState stateIn(Model model, List<Property> properties) {
        return model.stateIn(where.place(model), system, properties);
    }
}
