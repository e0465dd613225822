package org.plenum.cli;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import org.plenum.catalogue.Product;
import org.plenum.catalogue.Selection;
import org.plenum.dictionary.Property;
import org.plenum.function.Requirement;
import org.plenum.function.SystemState;
import org.plenum.ifc.Model;
import org.plenum.ifc.placement.PlaceProduct;
import org.plenum.ifc.placement.PlacedProduct;
import org.plenum.ifc.recalculation.Recalculated.Outcome;
import org.plenum.ifc.schema.Depiction;
import org.plenum.problem.InputException;
import org.plenum.report.PlacedJson;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code plenum replace}. */
@Command(
        name = "replace",
        description = "Turn an element, also another tool's, into a catalogue's product. "
                + "It keeps its GlobalId, its connections, and whatever is not said anew.")
final class ReplaceCommand extends EditingCommand {
    @Parameters(index = "1", paramLabel = "ELEMENT", description = ELEMENT)
    private String element;

    @Option(
            names = "--catalogue",
            paramLabel = "CATALOGUE",
            description =
                    "The catalogue's file. Without it, another variant is chosen from the series that the model stores.")
    private Optional<Path> catalogue = Optional.empty();

    @Mixin
    private ProductOptions options;

    @Mixin
    private RequirementOptions requirements;

    @Mixin
    private AccessoryOptions accessories;

    @Option(names = "--no-accessories", description = "Drop the accessories that were chosen for the old product.")
    private boolean bare;

    @Mixin
    private PlaceOptions where;

    @Mixin
    private DepictionOptions shown;

    @Mixin
    private StorageOptions stored;

    @Override
    void check() {
        where.checkWhatIsGiven();
    }

    @Override
    Outcome edit(Model model, Consumer<String> warnings) {
        List<Requirement> required = requirements.parsed();
        Optional<PlacedProduct> old = model.product(element);
        Selection selection = catalogue
                .map(file -> options.selectFrom(List.of(file)))
                .orElseGet(() -> options.narrow(variants(model, old)));
        selection.check(options.state());
        SystemState state = state(model, old, selection.stateProperties());
        Product product = required.isEmpty()
                ? old.map(placed -> placed.type().narrow(selection))
                        .orElse(selection)
                        .product()
                : selection.rank(required, state).best();

        PlaceProduct replacing = stored.applyTo(model.replace(element, product)).warningsTo(warnings);
        if (!options.state().isEmpty()) {
            List<Property> properties = product.series().stateProperties();
            replacing.at(product.completed(options.state().only(properties), state.only(properties)));
        }
        if (!required.isEmpty()) {
            replacing.sizedFor(required);
        }
        replacing.depicted(
                shown.over(old.map(placed -> placed.type().depiction()).orElse(Depiction.DEFAULT)));
        accessories.applyTo(bare ? replacing.withoutChosenAccessories() : replacing);
        PlacedProduct placed = where.applyTo(replacing, model).apply();
        ProductOptions.uncalculated(product, placed, model).forEach(warnings);
        return new Outcome(
                "Replaced " + placed.name() + " by " + placed.type().name(),
                PlacedJson.of(List.of(placed)),
                PlacedText.details(placed));
    }

    private Selection variants(Model model, Optional<PlacedProduct> old) {
        PlacedProduct placed = old.orElseThrow(() ->
                new InputException("Plenum did not place " + element + ", so name the new product's --catalogue."));
        model.allow(options.web());
        return model.variantsOf(placed)
                .orElseThrow(() -> new InputException("the model does not store the other variants of " + placed.name()
                        + ", so name the --catalogue. It came from "
                        + placed.type().origin().catalogue() + " "
                        + placed.type().origin().version() + "."));
    }

    /** The options change the old product's state value by value. */
    private SystemState state(Model model, Optional<PlacedProduct> old, List<Property> properties) {
        return old.map(placed -> model.stateOf(placed, properties))
                .orElse(SystemState.EMPTY)
                .with(where.stateIn(model, properties))
                .with(options.state());
    }
}
