package org.plenum.cli;

import java.util.Map;
import org.plenum.ifc.bimserver.ProjectAddress;
import org.plenum.ifc.bimserver.RecalculationService;
import org.plenum.ifc.bimserver.RecalculationService.Status;
import org.plenum.ifc.bimserver.RemoteProject;
import org.plenum.ifc.bimserver.Revision;
import org.plenum.ifc.bimserver.ServiceReport;
import org.plenum.problem.InputException;
import org.plenum.report.Json;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code plenum service}. */
@Command(
        name = "service",
        description = "Have a BIMserver recalculate each new revision of a project, or read its last report.",
        footer = Transfer.LOGIN)
final class ServiceCommand extends PrintingCommand {
    @Parameters(paramLabel = "ADDRESS", description = Transfer.ADDRESS)
    private String address;

    @Option(names = "--on", description = "Recalculate the latest revision now, and every new one, in your name.")
    private boolean on;

    @Option(names = "--off", description = "Stop recalculating this project.")
    private boolean off;

    @Override
    public Integer call() {
        if (on && off) {
            throw new InputException("Give --on or --off, not both.");
        }
        ProjectAddress project = ProjectAddress.parse(address);
        try (RemoteProject remote = RemoteProject.open(project, terminal().environment())) {
            Status status = apply(remote.recalculation());
            print(() -> json(project, status), terminal -> {
                terminal.print("Recalculation is " + (status.isOn() ? "on" : "off") + " for " + project + ".");
                if (!on && !off) {
                    status.revision().ifPresent(revision -> report(revision, status, terminal));
                }
            });
        }
        return Failures.DONE;
    }

    private Status apply(RecalculationService service) {
        if (on) {
            return service.switchOn();
        }
        return off ? service.switchOff() : service.status();
    }

    private static void report(Revision revision, Status status, Terminal terminal) {
        terminal.print("\n"
                + status.report()
                        .map(report -> (report.summary() + "\n" + report.details()).stripTrailing())
                        .orElse("Revision " + revision.number() + " has no report" + (status.isOn() ? " yet." : ".")));
    }

    private static Map<String, Object> json(ProjectAddress project, Status status) {
        return Json.object(
                "address", project,
                "on", status.isOn(),
                "revision", status.revision().map(Revision::number),
                "summary", status.report().map(ServiceReport::summary),
                "details", status.report().map(ServiceReport::details));
    }
}
