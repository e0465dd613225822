package org.plenum.cli;

import java.util.List;
import org.plenum.ifc.placement.PlacedProduct;
import org.plenum.report.PlacedJson;
import picocli.CommandLine.Command;
import picocli.CommandLine.Parameters;

/** {@code plenum list}. */
@Command(name = "list", description = "List the products that Plenum has placed in a model. It needs no catalogue.")
final class ListCommand extends PrintingCommand {
    @Parameters(paramLabel = "MODEL", description = OpenModel.MODEL)
    private String source;

    @Override
    public Integer call() {
        try (OpenModel open = OpenModel.from(source, terminal().environment())) {
            List<PlacedProduct> products = open.model().products();
            print(() -> PlacedJson.of(products), terminal -> PlacedText.print(products, terminal));
        }
        return Failures.DONE;
    }
}
