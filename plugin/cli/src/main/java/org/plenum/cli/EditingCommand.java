package org.plenum.cli;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import org.plenum.ifc.Model;
import org.plenum.ifc.bimserver.Revision;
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

    abstract Outcome edit(Model model, Consumer<String> warnings);

    /** Refuses what is wrong whatever the model, before a large one is read. */
    void check() {}

    @Override
    public Integer call() {
        check();
        List<String> warnings = new ArrayList<>();
        try (OpenModel open = OpenModel.from(source, terminal().environment())) {
            Outcome outcome = edit(open.model(), warnings::add);
            Optional<Revision> revision = open.saveTo(out, outcome.summary());
            Map<String, Object> json = new LinkedHashMap<>(outcome.json());
            json.put("warnings", warnings);
            revision.map(Transfer::json).ifPresent(json::putAll);
            print(() -> json, terminal -> {
                terminal.print(outcome.summary());
                outcome.details().print(terminal);
                terminal.print("\nWrote " + revision.map(Transfer::text).orElse(out));
            });
        }
        warnings.forEach(warning -> terminal().warn("Warning: " + warning));
        return Failures.DONE;
    }
}
