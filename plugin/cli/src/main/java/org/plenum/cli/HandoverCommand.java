package org.plenum.cli;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.plenum.ifc.Model;
import org.plenum.ifc.handover.ExportHandover;
import org.plenum.ifc.handover.Handover;
import org.plenum.ifc.handover.fillin.FillIn;
import org.plenum.ifc.handover.quality.Stage;
import org.plenum.ifc.store.Edited;
import org.plenum.ifc.store.Saved;
import org.plenum.problem.InputException;
import org.plenum.problem.Location;
import org.plenum.report.HandoverJson;
import org.plenum.report.HandoverText;
import org.plenum.text.Names;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code plenum handover}. */
@Command(
        name = "handover",
        description = "Write the model as a COBie 2.4 workbook for facility management, and report on its quality. "
                + "It needs no catalogue.")
final class HandoverCommand extends PrintingCommand {
    @Parameters(paramLabel = "MODEL", description = OpenModel.MODEL)
    private String source;

    @Option(
            names = {"-o", "--output"},
            paramLabel = "FILE",
            description = "The workbook, ending in .xlsx, or the whole package, ending in .zip. "
                    + "Without it, the model is only checked.")
    private Optional<Path> out = Optional.empty();

    @Option(names = "--stage", paramLabel = "STAGE", description = "Check for design or for handover (the default).")
    private Stage stage = Stage.HANDOVER;

    @Option(
            names = "--form",
            paramLabel = "FILE",
            description = "Write a table to fill in with what the model does not know, as .xlsx or .csv.")
    private Optional<Path> form = Optional.empty();

    @Option(
            names = "--fill-in",
            paramLabel = "FILE",
            description = "Read such a table. A later one overrules an earlier one.")
    private List<Path> filledIn = new ArrayList<>();

    @Option(
            names = "--report",
            paramLabel = "FILE",
            description = "Also write each finding and omission, as .xlsx or .csv.")
    private Optional<Path> report = Optional.empty();

    @Option(names = "--store", paramLabel = "OUT", description = "Keep the answers in the model. " + OpenModel.OUT)
    private Optional<String> store = Optional.empty();

    @Option(names = "--strict", description = "Exit with status 1 if there are findings.")
    private boolean strict;

    @Mixin
    private PackageOptions packing;

    @Override
    public Integer call() {
        checkNames();
        List<FillIn> tables = filledIn.stream().map(FillIn::read).toList();
        tables.forEach(table -> table.warnings().forEach(warning -> terminal().warn("Warning: " + warning)));
        if (store.isEmpty()) {
            try (OpenModel open = OpenModel.from(source, terminal().environment())) {
                return deliver(prepared(open.model(), tables).run(), open.model(), Optional.empty());
            }
        }
        try (Edited<Handover> edited =
                editing().apply((model, warnings) -> prepared(model, tables).store(), HandoverCommand::summary)) {
            return deliver(edited.result(), edited.stored().model(), Optional.of(edited.saved()));
        }
    }

    private Editing editing() {
        return new Editing(source, store.orElseThrow(), terminal().environment());
    }

    private static String summary(Handover handover) {
        return "Stored " + handover.stored() + (handover.stored() == 1 ? " value" : " values") + " for the handover";
    }

    private ExportHandover prepared(Model model, List<FillIn> tables) {
        ExportHandover export = model.handover().stage(stage);
        tables.forEach(export::filledIn);
        return export;
    }

    private int deliver(Handover handover, Model model, Optional<Saved> saved) {
        form.ifPresent(handover::writeFillInTable);
        out.ifPresent(file -> write(handover, model, file));
        report.ifPresent(handover::writeReport);
        List<String> written = outputs().map(Path::toString).toList();
        print(
                () -> {
                    Map<String, Object> json = HandoverJson.of(handover);
                    json.put("files", written);
                    json.put("stored", handover.stored());
                    saved.flatMap(Saved::revision).map(Transfer::json).ifPresent(json::putAll);
                    return json;
                },
                terminal -> {
                    HandoverText.print(handover, terminal);
                    if (isTableOfUse(handover) && form.isEmpty() && filledIn.isEmpty()) {
                        terminal.print("Get the fill-in table with --form FILE.xlsx, and give it back with --fill-in.");
                    }
                    written.forEach(file -> terminal.print("Wrote " + file));
                    saved.ifPresent(done ->
                            terminal.print(summary(handover) + "." + editing().told(done)));
                });
        return strict && !handover.findings().isEmpty() ? Failures.FINDINGS : Failures.DONE;
    }

    private static boolean isTableOfUse(Handover handover) {
        return handover.findings().stream().anyMatch(finding -> finding.remedy().contains("fill-in table"));
    }

    private void write(Handover handover, Model model, Path file) {
        if (PackageOptions.isPackage(file)) {
            packing.write(model, handover, file)
                    .warnings()
                    .forEach(warning -> terminal().warn("Warning: " + warning));
        } else {
            handover.writeWorkbook(file);
        }
    }

    private Stream<Path> outputs() {
        return Stream.of(form, out, report).flatMap(Optional::stream);
    }

    private void checkNames() {
        if (store.isPresent() && filledIn.isEmpty()) {
            throw new InputException("--store keeps the answers of a table, so it needs --fill-in.");
        }
        store.filter(name -> name.matches("(?is).*[.](xlsx|csv)")).ifPresent(name -> {
            throw new InputException(Location.of("--store " + name), "that is the name of a table. End it in .ifc.");
        });
        out.ifPresent(file -> requireEnding("-o", file, ".xlsx", ".zip"));
        packing.prepare(source, out);
        form.ifPresent(file -> requireEnding("--form", file, ".xlsx", ".csv"));
        report.ifPresent(file -> requireEnding("--report", file, ".xlsx", ".csv"));
        Set<Path> taken = new HashSet<>();
        Stream.concat(filledIn.stream(), form.stream())
                .forEach(file -> taken.add(file.toAbsolutePath().normalize()));
        Stream.of(out, report).flatMap(Optional::stream).forEach(file -> {
            if (!taken.add(file.toAbsolutePath().normalize())) {
                throw new InputException(
                        Location.of(file.toString()), "this file is named twice. Give each its own name.");
            }
        });
    }

    private static void requireEnding(String option, Path file, String... endings) {
        if (Stream.of(endings).noneMatch(Names.key(file.toString())::endsWith)) {
            throw new InputException(
                    Location.of(option + " " + file), "the name must end in " + String.join(" or ", endings) + ".");
        }
    }
}
