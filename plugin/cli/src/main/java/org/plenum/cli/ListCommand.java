package org.plenum.cli;

import java.util.List;
import java.util.Map;
import org.plenum.ifc.placement.PlacedProduct;
import org.plenum.ifc.state.Status;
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
            Map<String, Status> statuses = open.model().statuses();
            print(() -> PlacedJson.of(products, statuses), terminal -> {
                PlacedText.print(products, terminal);
                StatusText.print(products, statuses, terminal);
            });
        }
        return Failures.DONE;
    }
}
