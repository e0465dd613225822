package org.plenum.cli;

import java.util.function.Consumer;
import org.plenum.ifc.Model;
import org.plenum.ifc.placement.Connection;
import org.plenum.report.Json;
import org.plenum.report.TextTable;
import org.plenum.units.Quantity;
import picocli.CommandLine.Command;
import picocli.CommandLine.Parameters;

/** {@code plenum connect}. */
@Command(name = "connect", description = "Join two ports, if their medium, direction and size fit.")
final class ConnectCommand extends EditingCommand {
    @Parameters(
            index = "1",
            paramLabel = "PORT",
            description = "ELEMENT:PORT, a port's GlobalId, or an element that has one free port.")
    private String one;

    @Parameters(index = "2", paramLabel = "OTHER", description = "The other port, named likewise.")
    private String other;

    @Override
    Outcome edit(Model model, Consumer<String> warnings) {
        Connection joint = model.connect(one, other, warnings);
        return new Outcome(
                "Connected " + joint.from() + " to " + joint.to(),
                Json.object(
                        "globalId", joint.globalId(),
                        "from", joint.from(),
                        "to", joint.to(),
                        "distance", Quantity.of(joint.distance(), "m")),
                new TextTable("  "));
    }
}
