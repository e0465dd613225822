package org.plenum.cli;

import java.nio.file.Path;
import java.util.List;
import org.plenum.accessory.Composition;
import org.plenum.catalogue.Selection;
import org.plenum.report.CompositionJson;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Parameters;

/** {@code plenum accessories}. */
@Command(name = "accessories", description = "Show a product's accessories, choose among them, and list what to order.")
final class AccessoriesCommand extends PrintingCommand {
    @Parameters(paramLabel = "CATALOGUE", description = "The catalogue's file.")
    private Path catalogue;

    @Mixin
    private ProductOptions options;

    @Mixin
    private AccessoryOptions accessories;

    @Override
    public Integer call() {
        Selection selection = options.selectFrom(List.of(catalogue));
        selection.check(options.state());
        Composition composition = accessories.applyTo(Composition.of(selection.product(), options.state()));
        print(
                () -> new CompositionJson(composition, options.language()).json(),
                new CompositionText(composition, options.language())::print);
        return Failures.DONE;
    }
}
