package org.plenum.cli;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import org.plenum.ifc.Model;
import org.plenum.ifc.placement.Removed;
import org.plenum.report.Json;
import org.plenum.report.TextTable;
import org.plenum.text.Names;
import picocli.CommandLine.Command;
import picocli.CommandLine.Parameters;

/** {@code plenum remove}. */
@Command(name = "remove", description = "Remove elements with their accessories, and all that only they used.")
final class RemoveCommand extends EditingCommand {
    @Parameters(index = "1..*", arity = "1..*", paramLabel = "ELEMENT", description = ELEMENT)
    private List<String> elements = new ArrayList<>();

    @Override
    Outcome edit(Model model, Consumer<String> warnings) {
        List<Removed> removed = elements.stream().distinct().map(model::remove).toList();
        TextTable details = new TextTable("  ");
        for (Removed one : removed) {
            if (!one.parts().isEmpty()) {
                details.add("With " + one.name(), Names.listed(one.parts()));
            }
            one.opened().forEach(port -> warnings.accept(port + " was joined to " + one.name() + ", and is now open."));
        }
        return new Outcome(
                "Removed " + Names.listed(removed.stream().map(Removed::name).toList()),
                Json.object("removed", removed.stream().map(RemoveCommand::json).toList()),
                details);
    }

    private static Map<String, Object> json(Removed one) {
        return Json.object(
                "globalId", one.globalId(), "name", one.name(), "parts", one.parts(), "opened", one.opened());
    }
}
