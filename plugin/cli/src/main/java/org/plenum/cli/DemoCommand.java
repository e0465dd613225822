package org.plenum.cli;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.plenum.Catalogues;
import org.plenum.catalogue.Selection;
import org.plenum.function.Requirement;
import org.plenum.function.SystemState;
import org.plenum.ifc.Model;
import org.plenum.ifc.building.Space;
import org.plenum.ifc.placement.PlacedProduct;
import org.plenum.report.PlacedJson;
import org.plenum.report.TextTable;
import org.plenum.script.Script;
import org.plenum.units.Quantity;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

/** {@code plenum demo}. */
@Command(name = "demo", description = "Size and place a radiator in each room of a sample house.")
final class DemoCommand extends PrintingCommand {
    private static final String HOUSE = "house.ifc";
    private static final String CATALOGUE = "radiators.xml";
    private static final SystemState WATER =
            SystemState.of("SupplyTemperature", "70 °C").with("ReturnTemperature", "55 °C");

    @Option(
            names = {"-o", "--output"},
            paramLabel = "DIR",
            description = "The folder for the samples and the result (default: plenum-demo).")
    private Path folder = Path.of("plenum-demo");

    @Override
    public Integer call() {
        Script.warmUp();
        Samples.copyTo(
                folder,
                "buildings/" + HOUSE,
                "catalogues/" + CATALOGUE,
                "catalogues/valves.xml",
                "catalogues/media/panel-radiator.svg",
                "catalogues/media/panel-radiator-data-sheet.txt",
                "catalogues/media/thermostatic-valve-manual.txt",
                "catalogues/media/thermostatic-valve-data-sheet.txt",
                "catalogues/media/balancing-valve-manual.txt",
                "catalogues/media/balancing-valve-data-sheet.txt",
                "catalogues/media/panel-radiator-manual.txt");
        Selection radiators = Catalogues.read(folder.resolve(CATALOGUE))
                .select()
                .with("Type", "22")
                .with("Height", "500");
        Path result = folder.resolve("house-heated.ifc");
        try (Model house = Model.read(folder.resolve(HOUSE))) {
            List<PlacedProduct> placed = house.spaces().stream()
                    .map(room -> heat(house, room, radiators))
                    .toList();
            house.write(result);
            print(() -> json(placed, result), terminal -> tell(placed, result, terminal));
        }
        return Failures.DONE;
    }

    private PlacedProduct heat(Model house, Space room, Selection radiators) {
        SystemState state = WATER.with("RoomTemperature", temperature(room));
        List<Requirement> load = List.of(Requirement.parse("HeatOutput >= " + heatLoss(room)));
        return house.place(radiators.rank(load, state).best())
                .in(room)
                .inSystem("Heating")
                .at(state)
                .sizedFor(load)
                .warningsTo(terminal()::warn)
                .apply();
    }

    private static Map<String, Object> json(List<PlacedProduct> placed, Path result) {
        Map<String, Object> json = PlacedJson.of(placed);
        json.put("model", result.toString());
        return json;
    }

    private void tell(List<PlacedProduct> placed, Path result, Terminal terminal) {
        terminal.print("Each room of " + folder.resolve(HOUSE) + " has a design temperature and a heat loss.");
        terminal.print("For water at 70/55 °C, Plenum took the shortest radiator in " + folder.resolve(CATALOGUE));
        terminal.print("of type 22 and height 500 that covers the loss, and hung it under the room's window.\n");
        TextTable table = new TextTable("  ").add("Room", "Kept at", "Loses", "Radiator", "Gives");
        for (PlacedProduct radiator : placed) {
            Space room = radiator.space().orElseThrow();
            table.add(
                    room.toString(),
                    temperature(room).rounded(),
                    heatLoss(room).rounded(),
                    radiator.type().name(),
                    radiator.performance().quantity("HeatOutput").rounded());
        }
        table.print(terminal);
        terminal.print("\nOpen " + result + " in any IFC viewer, or read it back with: plenum list " + result);
    }

    private static Quantity temperature(Space room) {
        return room.quantity("Pset_SpaceThermalDesign", "HeatingDryBulb").orElseThrow();
    }

    private static Quantity heatLoss(Space room) {
        return room.quantity("Pset_SpaceThermalDesign", "TotalHeatLoss").orElseThrow();
    }
}
