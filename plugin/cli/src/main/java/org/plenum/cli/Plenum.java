package org.plenum.cli;

import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Set;
import org.plenum.Catalogues;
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
        synopsisSubcommandLabel = "COMMAND")
public final class Plenum {
    private static final List<Class<?>> COMMANDS = List.of(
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
            HandoverCommand.class,
            PushCommand.class,
            PullCommand.class,
            ServiceCommand.class,
            ImportCommand.class,
            ScriptCommand.class,
            ValidateCommand.class,
            CompletionCommand.class);

    private static final Set<String> CALCULATING = Set.of("demo", "serve", "eval", "place", "replace", "recalc");

    private final Terminal terminal;

    private Plenum(Terminal terminal) {
        this.terminal = terminal;
    }

    public static void main(String[] arguments) {
        // Plenum heeds no locale, but a library may: in Turkish, the capital of i is not I.
        Locale.setDefault(Locale.ROOT);
        // Reading the options takes long enough for another core to get well ahead.
        if (arguments.length > 0 && CALCULATING.contains(arguments[0])) {
            Catalogues.warmUp();
        }
        System.exit(run(Terminal.ofProcess(), arguments));
    }

    /** Runs one command, and returns its exit status. */
    static int run(Terminal terminal, String... arguments) {
        Failures failures = new Failures(terminal);
        CommandLine command = commandLine(terminal, arguments)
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

    /** Reading the options of every command takes a fifth of a short run, so a named one is read alone. */
    private static CommandLine commandLine(Terminal terminal, String... arguments) {
        List<Class<?>> named = COMMANDS.stream()
                .filter(type -> arguments.length > 0
                        && type.getAnnotation(Command.class).name().equals(arguments[0]))
                .filter(type -> !type.equals(CompletionCommand.class))
                .toList();
        CommandLine line = new CommandLine(new Plenum(terminal));
        (named.isEmpty() ? COMMANDS : named).forEach(line::addSubcommand);
        return line;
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
