package org.plenum.cli;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.plenum.ifc.bill.Bill;
import org.plenum.ifc.placement.PlacedProduct;
import org.plenum.ifc.state.Status;
import org.plenum.problem.InputException;
import org.plenum.report.BillJson;
import org.plenum.report.PlacedJson;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code plenum list}. */
@Command(name = "list", description = "List the products that Plenum has placed in a model. It needs no catalogue.")
final class ListCommand extends PrintingCommand {
    @Parameters(paramLabel = "MODEL", description = OpenModel.MODEL)
    private String source;

    @Option(
            names = "--bom",
            description = "List what to order: article numbers, GTINs and quantities, with accessories.")
    private boolean bom;

    @Option(
            names = {"-o", "--output"},
            paramLabel = "FILE",
            description = "With --bom: also write it as .xlsx or .csv.")
    private @Nullable Path file;

    @Override
    public Integer call() {
        if (file != null && !bom) {
            throw new InputException("-o writes the bill of materials. Add --bom.");
        }
        boolean isWorkbook = file != null && Bill.isWorkbook(file);
        try (OpenModel open = OpenModel.from(source, terminal().environment())) {
            List<PlacedProduct> products = open.model().products();
            if (bom) {
                list(Bill.of(products), isWorkbook);
            } else {
                Map<String, Status> statuses = open.model().statuses();
                print(() -> PlacedJson.of(products, statuses), terminal -> {
                    PlacedText.print(products, terminal);
                    StatusText.print(products, statuses, terminal);
                });
            }
        }
        return Failures.DONE;
    }

    private void list(Bill bill, boolean isWorkbook) {
        Optional<Path> target = Optional.ofNullable(file);
        target.ifPresent(bill::write);
        print(() -> BillJson.of(bill), terminal -> {
            BillText.print(bill, terminal);
            target.ifPresent(written -> terminal.print("\nWrote " + written));
        });
        if (isWorkbook) {
            bill.overruns().forEach(overrun -> terminal().warn("Warning: " + overrun));
        }
    }
}
