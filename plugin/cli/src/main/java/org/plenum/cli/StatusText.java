package org.plenum.cli;

import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.plenum.ifc.placement.PlacedProduct;
import org.plenum.ifc.state.StateSource;
import org.plenum.ifc.state.Status;
import org.plenum.report.TextTable;

/** Where the products' states come from, and which products are not up to date, for people. */
final class StatusText {
    private StatusText() {}

    private record Origin(String property, StateSource source) {}

    static void print(List<PlacedProduct> products, Map<String, Status> statuses, Terminal terminal) {
        Set<Origin> origins = new LinkedHashSet<>();
        TextTable outdated = new TextTable("  ");
        TextTable stale = new TextTable("  ");
        for (PlacedProduct placed : products) {
            Status status = statuses.getOrDefault(placed.globalId(), Status.NONE);
            status.sources().forEach((name, source) -> origins.add(new Origin(name, source)));
            status.stale().ifPresent(reason -> stale.add(placed.name(), reason));
            if (status.stale().isEmpty() && !status.changed().isEmpty()) {
                outdated.add(
                        placed.name(),
                        status.changed().entrySet().stream()
                                .map(value -> value.getKey() + " is now " + value.getValue())
                                .collect(Collectors.joining(", ")));
            }
        }
        TextTable sources = new TextTable("  ");
        origins.stream()
                .sorted(Comparator.comparing((Origin origin) -> origin.source().level())
                        .reversed())
                .forEachOrdered(origin -> sources.add(
                        origin.property(),
                        origin.source().level() + " " + origin.source().holder(),
                        origin.source().property()));
        sources.printUnder("The state comes from", terminal);
        outdated.printUnder("Out of date until recalculated", terminal);
        stale.printUnder("Stale: the last recalculation failed", terminal);
    }
}
