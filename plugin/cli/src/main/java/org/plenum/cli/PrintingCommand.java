package org.plenum.cli;

import java.util.Map;
import java.util.concurrent.Callable;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.plenum.report.Json;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParentCommand;

/** A subcommand that prints its result for people or, with {@code --json}, for programs. */
abstract class PrintingCommand implements Callable<Integer> {
    @ParentCommand
    private Plenum parent;

    @Option(names = "--json", order = 100, description = "Print JSON instead of text.")
    private boolean json;

    Terminal terminal() {
        return parent.terminal();
    }

    /** Prints the one form that was asked for. */
    void print(Supplier<Map<String, ?>> forPrograms, Consumer<Terminal> forPeople) {
        if (json) {
            terminal().out().println(Json.write(forPrograms.get()));
        } else {
            forPeople.accept(terminal());
        }
    }
}
