package org.plenum.cli;

import static java.util.stream.Collectors.groupingBy;

import java.nio.file.Path;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.plenum.report.Json;
import org.plenum.table.mapping.ImportReport;

/** Shows what became of a table's rows. */
record ImportOutput(ImportReport report, Path catalogue) {
    private static final int MOST_SHOWN = 10;

    Map<String, Object> json() {
        return Json.object(
                "catalogue", catalogue,
                "mapping", report.mapping(),
                "products", report.products(),
                "rows", report.rows(),
                "imported", report.imported(),
                "leftOut",
                        report.leftOut().stream()
                                .map(row -> Json.object(
                                        "row",
                                        row.where().line(),
                                        "where",
                                        row.where(),
                                        "cause",
                                        name(row.cause()),
                                        "reason",
                                        row.reason()))
                                .toList(),
                "unusedColumns", report.unusedColumns(),
                "warnings", report.warnings());
    }

    void warn(Terminal terminal) {
        report.warnings().forEach(warning -> terminal.warn("Warning: " + warning));
    }

    void print(Terminal terminal, boolean isFirstMapping) {
        terminal.print("Wrote " + catalogue + ": " + counted(report.products(), "product") + " from "
                + report.imported() + " of " + counted(report.rows(), "row") + ".");
        report.leftOut().stream()
                .collect(groupingBy(ImportReport.LeftOut::cause, TreeMap::new, Collectors.toList()))
                .forEach((cause, rows) -> {
                    terminal.print("Left out, " + name(cause) + ": " + counted(rows.size(), "row"));
                    rows.stream()
                            .limit(MOST_SHOWN)
                            .forEach(row -> terminal.print("  " + row.where() + ": " + row.reason()));
                    if (rows.size() > MOST_SHOWN) {
                        terminal.print("  and " + (rows.size() - MOST_SHOWN) + " more, which --json lists.");
                    }
                });
        if (!report.unusedColumns().isEmpty()) {
            terminal.print("Columns not used: " + String.join(", ", report.unusedColumns()));
        }
        if (isFirstMapping) {
            terminal.print("Wrote a first mapping. Edit it, and import again with --mapping " + report.mapping());
        }
    }

    private static String name(ImportReport.Cause cause) {
        return cause.name().toLowerCase(Locale.ROOT).replace('_', ' ');
    }

    private static String counted(int count, String thing) {
        return count + " " + thing + (count == 1 ? "" : "s");
    }
}
