package org.plenum.cli;

import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.plenum.Catalogues;
import org.plenum.problem.Finding;
import org.plenum.report.Json;
import picocli.CommandLine.Command;
import picocli.CommandLine.Parameters;

/** {@code plenum validate}. */
@Command(name = "validate", description = "Report every fault of a catalogue or a dictionary, with file and line.")
final class ValidateCommand extends PrintingCommand {
    @Parameters(paramLabel = "CATALOGUE", description = "The catalogue's or the dictionary's file.")
    private Path file;

    @Override
    public Integer call() {
        List<Finding> findings = Catalogues.validate(file);
        print(
                () -> Json.object(
                        "findings", findings.stream().map(ValidateCommand::json).toList()),
                terminal -> {
                    findings.forEach(finding -> terminal.print(finding.where() + ": " + severity(finding) + ": "
                            + finding.message() + " [" + finding.rule() + "]"));
                    terminal.print(file + ": "
                            + (findings.isEmpty()
                                    ? "no faults found."
                                    : counted(findings, "error") + ", " + counted(findings, "warning") + "."));
                });
        return findings.isEmpty() ? Failures.DONE : Failures.FINDINGS;
    }

    private static Map<String, Object> json(Finding finding) {
        return Json.object(
                "severity",
                severity(finding),
                "rule",
                finding.rule(),
                "message",
                finding.message(),
                "where",
                finding.where());
    }

    private static String severity(Finding finding) {
        return finding.severity().name().toLowerCase(Locale.ROOT);
    }

    private static String counted(List<Finding> findings, String severity) {
        long count = findings.stream()
                .filter(finding -> severity(finding).equals(severity))
                .count();
        return count + " " + severity + (count == 1 ? "" : "s");
    }
}
