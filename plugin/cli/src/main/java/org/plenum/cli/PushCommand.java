package org.plenum.cli;

import java.nio.file.Path;
import java.util.Optional;
import org.plenum.ifc.bimserver.ProjectAddress;
import org.plenum.ifc.bimserver.RemoteProject;
import org.plenum.ifc.bimserver.Revision;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code plenum push}. */
@Command(
        name = "push",
        description = "Check a model into a BIMserver project, which is made if it is new.",
        footer = Transfer.LOGIN)
final class PushCommand extends PrintingCommand {
    @Parameters(index = "0", paramLabel = "FILE", description = "The model's .ifc or .ifczip file, in IFC2X3 or IFC4.")
    private String source;

    @Parameters(index = "1", paramLabel = "ADDRESS", description = Transfer.ADDRESS)
    private String address;

    @Option(
            names = {"-m", "--comment"},
            paramLabel = "TEXT",
            description = "The revision's comment (default: the file's name).")
    private Optional<String> comment = Optional.empty();

    @Option(
            names = "--base",
            paramLabel = "REVISION",
            description = "The number of the revision that FILE was pulled from. Stops if there is a later one.")
    private Optional<Integer> base = Optional.empty();

    @Override
    public Integer call() {
        Path file = FileName.parse(source);
        String words = comment.orElse(String.valueOf(file.getFileName()));
        try (RemoteProject project =
                RemoteProject.open(ProjectAddress.parse(address), terminal().environment())) {
            Revision made = base.isPresent()
                    ? project.push(file, words, project.revision(base.get()))
                    : project.push(file, words);
            print(
                    () -> Transfer.json(made),
                    terminal -> terminal.print("Pushed " + file + " as " + Transfer.text(made)));
        }
        return Failures.DONE;
    }
}
