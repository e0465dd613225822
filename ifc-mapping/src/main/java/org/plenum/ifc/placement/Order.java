package org.plenum.ifc.placement;

import java.util.List;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.function.Consumer;
import org.plenum.accessory.Composition;
import org.plenum.catalogue.Product;
import org.plenum.function.Requirement;
import org.plenum.function.SystemState;
import org.plenum.ifc.schema.Depiction;

/** What was said about a product that comes into a model. What was left unsaid, a replacement takes over. */
record Order(
        Product product,
        Optional<SystemState> state,
        Optional<String> system,
        Optional<List<Requirement>> requirements,
        Optional<Depiction> depiction,
        Optional<List<Choice>> accessories,
        Optional<String> key,
        Optional<Boolean> fixed,
        Consumer<String> warnings) {

    /** An accessory that the user wants, with its number if that is free. */
    record Choice(String accessory, OptionalLong number) {
        Composition addTo(Composition composition) {
            return number.isPresent() ? composition.with(accessory, number.getAsLong()) : composition.with(accessory);
        }
    }

    Order at(SystemState other) {
        return new Order(
                product, Optional.of(other), system, requirements, depiction, accessories, key, fixed, warnings);
    }

    SystemState designState() {
        return state.orElse(SystemState.EMPTY);
    }

    Depiction shown() {
        return depiction.orElse(Depiction.DEFAULT);
    }

    void warn(String warning) {
        warnings.accept(warning);
    }
}
