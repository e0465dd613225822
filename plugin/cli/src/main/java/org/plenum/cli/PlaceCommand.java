package org.plenum.cli;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.plenum.catalogue.Product;
import org.plenum.catalogue.Selection;
import org.plenum.function.Requirement;
import org.plenum.ifc.bimserver.Revision;
import org.plenum.ifc.placement.PlacedProduct;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code plenum place}. */
@Command(name = "place", description = "Put a catalogue's product into a room of an IFC model.")
final class PlaceCommand extends PrintingCommand {
    @Parameters(paramLabel = "MODEL", description = OpenModel.MODEL)
    private String source;

    @Option(names = "--catalogue", required = true, paramLabel = "CATALOGUE", description = "The catalogue's file.")
    private Path catalogue;

    @Mixin
    private ProductOptions options;

    @Option(
            names = "--require",
            paramLabel = "REQUIREMENT",
            description = "Such as 'HeatOutput>=800 W'. Takes the product that meets it with the least to spare.")
    private List<String> requirements = new ArrayList<>();

    @Mixin
    private AccessoryOptions accessories;

    @Mixin
    private PlaceOptions where;

    @Mixin
    private DepictionOptions shown;

    @Option(
            names = {"-o", "--output"},
            required = true,
            paramLabel = "OUT",
            description = OpenModel.OUT)
    private String out;

    @Override
    public Integer call() {
        where.check();
        List<Requirement> required =
                requirements.stream().map(Requirement::parse).toList();
        Product product = choose(required);
        List<String> warnings = new ArrayList<>();
        try (OpenModel open = OpenModel.from(source, terminal().environment())) {
            PlacedProduct placed = where.applyTo(
                            accessories.applyTo(open.model().place(product)), open.model())
                    .at(options.state())
                    .sizedFor(required)
                    .depicted(shown.depiction())
                    .warningsTo(warning -> warnings.add("Warning: " + warning))
                    .apply();
            Optional<Revision> revision = open.saveTo(out, PlacedText.summary(placed));
            Map<String, Object> json = PlacedJson.of(List.of(placed));
            revision.map(Transfer::json).ifPresent(json::putAll);
            print(() -> json, terminal -> {
                PlacedText.print(placed, terminal);
                terminal.print("\nWrote " + revision.map(Transfer::text).orElse(out));
            });
        }
        warnings.addAll(options.uncalculated(product));
        warnings.forEach(terminal()::warn);
        return Failures.DONE;
    }

    private Product choose(List<Requirement> required) {
        Selection selection = options.selectFrom(List.of(catalogue));
        selection.check(options.state());
        return required.isEmpty()
                ? selection.product()
                : selection.rank(required, options.state()).best();
    }
}
