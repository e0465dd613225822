package org.plenum.cli;

import java.util.function.Consumer;
import org.plenum.ifc.Model;
import org.plenum.ifc.placement.Moved;
import org.plenum.report.Json;
import org.plenum.report.PlacedJson;
import org.plenum.report.TextTable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Parameters;

/** {@code plenum move}. */
@Command(name = "move", description = "Move an element with its ports and accessories. It needs no catalogue.")
final class MoveCommand extends EditingCommand {
    @Parameters(index = "1", paramLabel = "ELEMENT", description = ELEMENT)
    private String element;

    @Mixin
    private WhereOptions where;

    @Override
    void check() {
        where.check();
    }

    @Override
    Outcome edit(Model model, Consumer<String> warnings) {
        Moved moved =
                where.applyTo(model.move(element), model).warningsTo(warnings).apply();
        return new Outcome(
                "Moved " + moved.name() + " to " + moved.place(),
                Json.object(
                        "globalId", moved.globalId(),
                        "name", moved.name(),
                        "place", moved.place().name(),
                        "origin", PlacedJson.origin(moved.position()),
                        "rotation", moved.rotation()),
                new TextTable("  ").add("Position", PlacedText.position(moved.position(), moved.rotation())));
    }
}
