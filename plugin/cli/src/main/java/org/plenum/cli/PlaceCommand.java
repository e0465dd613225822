package org.plenum.cli;

import java.nio.file.Path;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.plenum.catalogue.Product;
import org.plenum.catalogue.Selection;
import org.plenum.function.Requirement;
import org.plenum.ifc.placement.PlacedProduct;
import org.plenum.ifc.schedule.PlaceSchedule;
import org.plenum.ifc.schedule.Schedule;
import org.plenum.ifc.store.Change;
import org.plenum.ifc.store.Edited;
import org.plenum.problem.InputException;
import org.plenum.problem.Location;
import org.plenum.report.PlacedJson;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code plenum place}. */
@Command(name = "place", description = "Put a product, or a schedule of products, into an IFC model's rooms.")
final class PlaceCommand extends PrintingCommand {
    @Parameters(paramLabel = "MODEL", description = OpenModel.MODEL)
    private String source;

    @Option(names = "--catalogue", paramLabel = "CATALOGUE", description = "The catalogue's file.")
    private Optional<Path> catalogue = Optional.empty();

    @Mixin
    private ScheduleOptions table;

    @Mixin
    private ProductOptions options;

    @Mixin
    private RequirementOptions requirements;

    @Mixin
    private AccessoryOptions accessories;

    @Mixin
    private PlaceOptions where;

    @Mixin
    private DepictionOptions shown;

    @Mixin
    private StorageOptions stored;

    @Option(
            names = "--separate",
            description = "Make OUT a services model that shares MODEL's rooms, or add to the one that is there.")
    private boolean separate;

    @Option(
            names = {"-o", "--output"},
            required = true,
            paramLabel = "OUT",
            description = OpenModel.OUT)
    private String out;

    private final Set<String> hints = new LinkedHashSet<>();

    /** What was placed. The summary is also the comment of a project's revision. */
    private record Outcome(String summary, Supplier<Map<String, Object>> json, Consumer<Terminal> text) {}

    @Override
    public Integer call() {
        List<Requirement> required = requirements.parsed();
        Change<Outcome> work =
                table.read().map(schedule -> all(schedule, required)).orElseGet(() -> one(required));
        Editing editing = new Editing(source, out, terminal().environment());
        try (Edited<Outcome> edited =
                separate ? editing.applyToServices(work, Outcome::summary) : editing.apply(work, Outcome::summary)) {
            print(
                    () -> {
                        Map<String, Object> json = edited.result().json().get();
                        edited.saved().revision().map(Transfer::json).ifPresent(json::putAll);
                        return json;
                    },
                    edited.result().text().andThen(terminal -> terminal.print(editing.told(edited.saved()))));
            edited.warnings().forEach(warning -> terminal().warn("Warning: " + warning));
        }
        hints.forEach(terminal()::warn);
        return Failures.DONE;
    }

    private Change<Outcome> all(Schedule schedule, List<Requirement> required) {
        where.checkForSchedule();
        if (table.isAt(out)) {
            throw new InputException(Location.of(out), "this is the schedule. Give the result another name.");
        }
        return (model, warnings) -> {
            PlaceSchedule placing =
                    where.applyTo(accessories.applyTo(options.applyTo(stored.applyTo(model.place(schedule)))));
            catalogue.ifPresent(placing::from);
            required.forEach(placing::requiring);
            ScheduleOutput output = new ScheduleOutput(
                    placing.depicted(shown.depiction()).warningsTo(warnings).apply());
            return new Outcome(output.summary(), output::json, output::print);
        };
    }

    private Change<Outcome> one(List<Requirement> required) {
        where.check();
        Selection selection = options.selectFrom(List.of(catalogue.orElseThrow(
                () -> new InputException("name the product's --catalogue, or give a --schedule."))));
        selection.check(options.state());
        // What does not depend on the model is refused before a large one is read.
        Optional<Product> chosen = required.isEmpty() ? Optional.of(selection.product()) : Optional.empty();
        return (model, warnings) -> {
            Product product = chosen.orElseGet(() -> selection
                    .rank(
                            required,
                            where.stateIn(model, selection.stateProperties()).with(options.state()))
                    .best());
            PlacedProduct placed = where.applyTo(accessories.applyTo(stored.applyTo(model.place(product))), model)
                    .at(options.state().only(product.series().stateProperties()))
                    .sizedFor(required)
                    .depicted(shown.depiction())
                    .warningsTo(warnings)
                    .apply();
            hints.addAll(ProductOptions.uncalculated(product, placed, model));
            return new Outcome(
                    PlacedText.summary(placed),
                    () -> PlacedJson.of(List.of(placed)),
                    terminal -> PlacedText.print(placed, terminal));
        };
    }
}
