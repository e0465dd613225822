package org.plenum.cli;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.plenum.accessory.Composition;
import org.plenum.catalogue.Selection;
import org.plenum.problem.InputException;
import org.plenum.problem.Location;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code plenum accessories}. */
@Command(name = "accessories", description = "Show a product's accessories, choose among them, and list what to order.")
final class AccessoriesCommand extends PrintingCommand {
    private static final Pattern COUNTED = Pattern.compile("(.*?)\\s*=\\s*(.*)");

    @Parameters(paramLabel = "CATALOGUE", description = "The catalogue's file.")
    private Path catalogue;

    @Mixin
    private ProductOptions options;

    @Option(
            names = "--accessory",
            paramLabel = "NAME[=NUMBER]",
            description = "Take an accessory, by its identifier or article number; with a number where that is free.")
    private List<String> accessories = new ArrayList<>();

    @Override
    public Integer call() {
        Selection selection = options.selectFrom(List.of(catalogue));
        selection.check(options.state());
        Composition composition = composed(Composition.of(selection.product(), options.state()));
        print(
                () -> new CompositionJson(composition, options.language()).json(),
                new CompositionText(composition, options.language())::print);
        return Failures.DONE;
    }

    private Composition composed(Composition bare) {
        Composition composition = bare;
        for (String accessory : accessories) {
            Matcher counted = COUNTED.matcher(accessory.strip());
            if (!counted.matches()) {
                composition = composition.with(accessory.strip());
            } else if (counted.group(2).matches("\\d{1,9}")) {
                composition = composition.with(counted.group(1), Long.parseLong(counted.group(2)));
            } else {
                throw new InputException(
                        Location.of("--accessory " + accessory),
                        "'" + counted.group(2) + "' is not a number of pieces.");
            }
        }
        return composition;
    }
}
