package org.plenum.cli;

import java.util.concurrent.Callable;
import picocli.AutoComplete;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Spec;

/** {@code plenum completion}. */
@Command(name = "completion", description = "Print a script that completes commands and options in bash and zsh.")
final class CompletionCommand implements Callable<Integer> {

    @Spec
    private CommandSpec spec;

    @Override
    public Integer call() {
        // Not println: a shell takes no carriage return, whatever the system's line end.
        spec.commandLine()
                .getOut()
                .print(AutoComplete.bash("plenum", spec.root().commandLine()));
        return Failures.DONE;
    }
}
