package org.plenum.cli;

import java.util.LinkedHashMap;
import java.util.Map;
import java.util.function.Consumer;
import org.plenum.ifc.Model;
import org.plenum.ifc.store.Edited;
import org.plenum.report.TextTable;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** A subcommand that changes what is in a model, saves the result, and only then says what it did. */
abstract class EditingCommand extends PrintingCommand {
    static final String ELEMENT = "The element's GlobalId or Name.";

    @Parameters(index = "0", paramLabel = "MODEL", description = OpenModel.MODEL)
    private String source;

    @Option(
            names = {"-o", "--output"},
            required = true,
            order = 90,
            paramLabel = "OUT",
            description = OpenModel.OUT)
    private String out;

    /**
     * What an edit did.
     *
     * @param summary one line, which is also the comment of a project's revision
     */
    record Outcome(String summary, Map<String, Object> json, TextTable details) {}

    /** Runs again, on the later model, if someone else saves meanwhile. */
    abstract Outcome edit(Model model, Consumer<String> warnings);

    /** Refuses what is wrong whatever the model, before a large one is read. */
    void check() {}

    @Override
    public Integer call() {
        check();
        Editing editing = new Editing(source, out, terminal().environment());
        try (Edited<Outcome> edited = editing.apply(this::edit, Outcome::summary)) {
            Outcome outcome = edited.result();
            Map<String, Object> json = new LinkedHashMap<>(outcome.json());
            json.put("warnings", edited.warnings());
            edited.saved().revision().map(Transfer::json).ifPresent(json::putAll);
            print(() -> json, terminal -> {
                terminal.print(outcome.summary());
                outcome.details().print(terminal);
                terminal.print(editing.told(edited.saved()));
            });
            edited.warnings().forEach(warning -> terminal().warn("Warning: " + warning));
        }
        return Failures.DONE;
    }
}
