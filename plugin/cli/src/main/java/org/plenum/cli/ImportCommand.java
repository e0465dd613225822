package org.plenum.cli;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.plenum.problem.InputException;
import org.plenum.report.Json;
import org.plenum.table.mapping.TableImport;
import org.plenum.vdi.VdiFormat;
import org.plenum.vdi.VdiImport;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code plenum import}. */
@Command(name = "import", description = "Make a catalogue from a VDI 3805 file, or from a table in CSV or xlsx.")
final class ImportCommand extends PrintingCommand {
    @Parameters(paramLabel = "FILE", description = "The table, or the VDI 3805 file or its zip.")
    private Path file;

    @Option(
            names = "--mapping",
            paramLabel = "MAPPING",
            description = "What the columns mean. Without it, a first mapping is written beside the catalogue.")
    private Optional<Path> mapping = Optional.empty();

    @Option(names = "--sheet", paramLabel = "NAME", description = "The workbook's sheet, for a first mapping.")
    private Optional<String> sheet = Optional.empty();

    @Option(
            names = {"-o", "--output"},
            required = true,
            paramLabel = "CATALOGUE",
            description = "The XML file to write.")
    private Path out;

    @Override
    public Integer call() {
        return VdiFormat.isMeant(file) ? importVdi() : importTable();
    }

    private int importVdi() {
        if (mapping.isPresent() || sheet.isPresent()) {
            throw new InputException("--mapping and --sheet are for tables, and " + file + " is VDI 3805.");
        }
        VdiImport done = VdiImport.run(file, out);
        List<String> warnings = done.warnings().stream()
                .map(warning -> warning.where() + ": " + warning.message())
                .toList();
        warnings.forEach(warning -> terminal().warn("warning: " + warning));
        print(
                () -> Json.object(
                        "catalogue",
                        out,
                        "products",
                        done.products().number(),
                        "media",
                        done.media(),
                        "warnings",
                        warnings),
                terminal -> terminal.print(
                        "Wrote " + out + ". Products: " + done.products() + ". Media copied: " + done.media() + "."));
        return Failures.DONE;
    }

    private int importTable() {
        if (mapping.isPresent() && sheet.isPresent()) {
            throw new InputException("--sheet is for a first mapping. In yours, write <fromTable sheet=\"...\">.");
        }
        ImportOutput output = new ImportOutput(
                mapping.map(given -> TableImport.run(file, given, out))
                        .orElseGet(() -> TableImport.draft(file, sheet, out)),
                out);
        output.warn(terminal());
        print(output::json, terminal -> output.print(terminal, mapping.isEmpty()));
        return Failures.DONE;
    }
}
