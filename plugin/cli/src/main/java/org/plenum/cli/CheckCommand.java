package org.plenum.cli;

import java.nio.file.Path;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import org.plenum.ifc.check.CheckModel;
import org.plenum.ifc.check.CheckReport;
import org.plenum.ifc.check.ModelFinding;
import org.plenum.problem.Finding.Severity;
import org.plenum.problem.InputException;
import org.plenum.problem.Location;
import org.plenum.report.Json;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code plenum check}. */
@Command(
        name = "check",
        description = "Report collisions, blocked clearances, products outside their room, faulty ports "
                + "and broken accessory rules. It needs no catalogue.")
final class CheckCommand extends PrintingCommand {
    @Parameters(paramLabel = "MODEL", description = OpenModel.MODEL)
    private String source;

    @Option(names = "--bcf", paramLabel = "FILE", description = "Also write the findings as BCF 2.1 issues.")
    private Optional<Path> bcf = Optional.empty();

    @Option(names = "--open-ports", description = "Report every open port, also where no pipework is modelled.")
    private boolean allOpenPorts;

    @Override
    public Integer call() {
        bcf.filter(file -> file.toString().matches("(?is).*\\.ifc(zip)?")).ifPresent(file -> {
            throw new InputException(Location.of("--bcf " + file), "that is the name of a model. End it in .bcf.");
        });
        try (OpenModel open = OpenModel.from(source, terminal().environment())) {
            CheckModel check = open.model().check();
            CheckReport report = (allOpenPorts ? check.withAllOpenPorts() : check).run();
            bcf.ifPresent(report::writeBcf);
            print(
                    () -> Json.object(
                            "checked", report.products(),
                            "findings",
                                    report.findings().stream()
                                            .map(CheckCommand::json)
                                            .toList()),
                    terminal -> print(report, terminal));
            return report.findings().isEmpty() ? Failures.DONE : Failures.FINDINGS;
        }
    }

    private void print(CheckReport report, Terminal terminal) {
        for (ModelFinding finding : report.findings()) {
            terminal.print(finding.where() + ": " + severity(finding) + ": " + finding.message() + " [" + finding.rule()
                    + "]");
        }
        long errors = report.findings().stream()
                .filter(finding -> finding.rule().severity() == Severity.ERROR)
                .count();
        terminal.print(report.model() + ": " + counted(report.products(), "product") + " checked, "
                + (report.findings().isEmpty()
                        ? "no findings."
                        : counted(errors, "error") + ", "
                                + counted(report.findings().size() - errors, "warning") + "."));
        bcf.ifPresent(file -> terminal.print("Wrote " + file));
    }

    private static Map<String, Object> json(ModelFinding finding) {
        return Json.object(
                "severity", severity(finding),
                "rule", finding.rule(),
                "message", finding.message(),
                "where", finding.where(),
                "globalIds", finding.globalIds());
    }

    private static String severity(ModelFinding finding) {
        return finding.rule().severity().name().toLowerCase(Locale.ROOT);
    }

    private static String counted(long count, String noun) {
        return count + " " + noun + (count == 1 ? "" : "s");
    }
}
