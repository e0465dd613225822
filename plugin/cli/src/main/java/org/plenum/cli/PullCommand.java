package org.plenum.cli;

import java.nio.file.Path;
import org.plenum.ifc.bimserver.ProjectAddress;
import org.plenum.ifc.bimserver.RemoteProject;
import org.plenum.ifc.bimserver.Revision;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code plenum pull}. */
@Command(name = "pull", description = "Fetch the latest revision of a BIMserver project.", footer = Transfer.LOGIN)
final class PullCommand extends PrintingCommand {
    @Parameters(paramLabel = "ADDRESS", description = Transfer.ADDRESS)
    private String address;

    @Option(
            names = {"-o", "--output"},
            required = true,
            paramLabel = "FILE",
            description = "The .ifc or .ifczip file to write.")
    private String out;

    @Override
    public Integer call() {
        Path file = FileName.parse(out);
        try (RemoteProject project =
                RemoteProject.open(ProjectAddress.parse(address), terminal().environment())) {
            Revision latest = project.pull(file);
            print(
                    () -> Transfer.json(latest),
                    terminal -> terminal.print("Pulled " + Transfer.text(latest) + " into " + file));
        }
        return Failures.DONE;
    }
}
