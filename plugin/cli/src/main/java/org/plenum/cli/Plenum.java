package org.plenum.cli;

import java.util.Locale;
import java.util.Objects;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.ScopeType;

/** The entry point of the command line. */
@Command(
        name = "plenum",
        description = "Takes products from ISO 16757 catalogues into IFC building models.",
        mixinStandardHelpOptions = true,
        scope = ScopeType.INHERIT,
        versionProvider = Plenum.Version.class,
        usageHelpAutoWidth = true,
        sortOptions = false,
        sortSynopsis = false,
        synopsisSubcommandLabel = "COMMAND",
        subcommands = {
            DemoCommand.class,
            ServeCommand.class,
            SelectCommand.class,
            EvalCommand.class,
            AccessoriesCommand.class,
            ExportCommand.class,
            PlaceCommand.class,
            ListCommand.class,
            MoveCommand.class,
            ReplaceCommand.class,
            RemoveCommand.class,
            ConnectCommand.class,
            RecalcCommand.class,
            CheckCommand.class,
            PushCommand.class,
            PullCommand.class,
            ImportCommand.class,
            ScriptCommand.class,
            ValidateCommand.class,
            CompletionCommand.class,
        })
public final class Plenum {
    private final Terminal terminal;

    private Plenum(Terminal terminal) {
        this.terminal = terminal;
    }

    public static void main(String[] arguments) {
        // Plenum heeds no locale, but a library may: in Turkish, the capital of i is not I.
        Locale.setDefault(Locale.ROOT);
        System.exit(run(Terminal.ofProcess(), arguments));
    }

    /** Runs one command, and returns its exit status. */
    static int run(Terminal terminal, String... arguments) {
        Failures failures = new Failures(terminal);
        CommandLine command = new CommandLine(new Plenum(terminal))
                .setExpandAtFiles(false)
                .setCaseInsensitiveEnumValuesAllowed(true)
                .setOut(terminal.out())
                .setErr(terminal.err())
                .setParameterExceptionHandler((wrong, unused) -> failures.usage(wrong))
                .setExecutionExceptionHandler((failure, unused, parsed) -> failures.report(failure));
        try {
            return failures.unlessOutputWasLost(
                    command.execute(arguments.length == 0 ? new String[] {"--help"} : arguments));
        } catch (OutOfMemoryError | StackOverflowError e) {
            return failures.report(e);
        } finally {
            terminal.out().flush();
            terminal.err().flush();
        }
    }

    Terminal terminal() {
        return terminal;
    }

    static final class Version implements CommandLine.IVersionProvider {
        @Override
        public String[] getVersion() {
            return new String[] {
                "plenum "
                        + Objects.requireNonNullElse(
                                Plenum.class.getPackage().getImplementationVersion(), "(not packaged)")
            };
        }
    }
}
