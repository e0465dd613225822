package org.plenum.cli;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.plenum.function.Performance;
import org.plenum.function.SystemState;
import org.plenum.ifc.Model;
import org.plenum.ifc.building.Space;
import org.plenum.ifc.bundle.HandoverPackage;
import org.plenum.ifc.handover.Handover;
import org.plenum.ifc.handover.fillin.FillIn;
import org.plenum.ifc.placement.PlacedProduct;
import org.plenum.ifc.recalculation.Recalculated;
import org.plenum.ifc.recalculation.Recalculation;
import org.plenum.report.HandoverJson;
import org.plenum.report.HandoverText;
import org.plenum.report.Json;
import org.plenum.report.PlacedJson;
import org.plenum.report.RecalculationJson;
import org.plenum.report.TextTable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

/** {@code plenum demo}. */
@Command(
        name = "demo",
        description =
                "Size a sample house's radiators, lower the supply for a heat pump, reselect those that fall short, "
                        + "and hand the house over.")
final class DemoCommand extends PrintingCommand {
    private static final SystemState HEAT_PUMP =
            SystemState.of("SupplyTemperature", "50 °C").with("ReturnTemperature", "40 °C");

    private static final String ANSWERS = "answers.csv";

    @Option(
            names = {"-o", "--output"},
            paramLabel = "DIR",
            description = "The folder for the samples and the results (default: plenum-demo).")
    private Path folder = Path.of("plenum-demo");

    @Override
    public Integer call() {
        Samples.copyTo(folder, "handover/" + ANSWERS);
        Path heated = DemoHouse.writeTo(folder);
        Path converted = folder.resolve("house-heat-pump.ifc");
        Path workbook = folder.resolve("house-cobie.xlsx");
        Path zip = folder.resolve("house-handover.zip");
        try (Model house = Model.read(heated)) {
            List<PlacedProduct> sized = house.products();
            Recalculation lowered = house.recalculate()
                    .inSystem(DemoHouse.SYSTEM)
                    .at(HEAT_PUMP)
                    .warningsTo(terminal()::warn)
                    .apply();
            Recalculation reselected = house.recalculate()
                    .reselect()
                    .keeping("Height")
                    .warningsTo(terminal()::warn)
                    .apply();
            Handover handover = house.handover()
                    .filledIn(FillIn.read(folder.resolve(ANSWERS)))
                    .store();
            house.write(converted);
            handover.writeWorkbook(workbook);
            HandoverPackage.of(house, handover).write(zip);
            print(
                    () -> {
                        Map<String, Object> json = PlacedJson.of(sized);
                        json.putAll(Json.object(
                                "model",
                                heated.toString(),
                                "lowered",
                                RecalculationJson.of(lowered),
                                "reselected",
                                RecalculationJson.of(reselected),
                                "reselectedModel",
                                converted.toString(),
                                "handover",
                                HandoverJson.of(handover),
                                "workbook",
                                workbook.toString(),
                                "package",
                                zip.toString()));
                        return json;
                    },
                    terminal -> {
                        tellSizing(sized, terminal);
                        tellLowering(lowered, terminal);
                        tellReselecting(reselected, terminal);
                        tellHandover(handover, workbook, zip, terminal);
                        terminal.print("\nOpen " + heated + " and " + converted + " in any IFC viewer, or go on:");
                        terminal.print("  plenum recalc " + heated
                                + " --state SupplyTemperature=60 --state ReturnTemperature=50 --dry-run");
                    });
        }
        return Failures.DONE;
    }

    private void tellSizing(List<PlacedProduct> placed, Terminal terminal) {
        terminal.print("1. Size. Each room of " + folder.resolve(DemoHouse.HOUSE)
                + " has a design temperature and a heat loss.");
        terminal.print(
                "   For a boiler's water at 70/55 °C, Plenum took the shortest radiator of type 22 and height 500");
        terminal.print("   that covers the loss, and hung it under the room's window.\n");
        TextTable table = new TextTable("   ").add("Room", "Kept at", "Loses", "Radiator", "Gives");
        for (PlacedProduct radiator : placed) {
            Space room = radiator.space().orElseThrow();
            table.add(
                    room.toString(),
                    DemoHouse.temperature(room).rounded(),
                    DemoHouse.heatLoss(room).rounded(),
                    radiator.type().name(),
                    output(radiator.performance()));
        }
        table.print(terminal);
    }

    private static void tellLowering(Recalculation lowered, Terminal terminal) {
        terminal.print("\n2. Recalculate. A heat pump gives water at 50/40 °C. The model holds the maker's functions,");
        terminal.print("   so from here on no catalogue is read.\n");
        TextTable table = new TextTable("   ").add("Room", "Loses", "Gets now", "");
        lowered.products()
                .forEach(radiator -> table.add(
                        room(radiator).toString(),
                        DemoHouse.heatLoss(room(radiator)).rounded(),
                        output(radiator.performance()),
                        verdict(radiator)));
        table.print(terminal);
    }

    private static void tellReselecting(Recalculation reselected, Terminal terminal) {
        terminal.print("\n3. Reselect. Each radiator that falls short gives way to the best fit of the same height");
        terminal.print("   that has room in its place.\n");
        TextTable table = new TextTable("   ").add("Room", "Loses", "Radiator", "Gives", "");
        reselected
                .products()
                .forEach(radiator -> table.add(
                        room(radiator).toString(),
                        DemoHouse.heatLoss(room(radiator)).rounded(),
                        radiator.type().name(),
                        output(radiator.performance()),
                        verdict(radiator)));
        table.print(terminal);
    }

    private void tellHandover(Handover handover, Path workbook, Path zip, Terminal terminal) {
        terminal.print(
                "\n4. Hand over. The model knows the products, their warranties, jobs and spares. Contacts, serial");
        terminal.print("   numbers and dates come from " + folder.resolve(ANSWERS) + ".\n");
        terminal.print("   " + workbook + " is COBie 2.4. " + HandoverText.verdict(handover));
        terminal.print("   " + HandoverText.contents(handover));
        terminal.print("   " + zip + " adds the model, the manuals and the bill of materials.");
        terminal.print("   Unzip it, and open asset-register.html for the maintenance calendar.");
    }

    private static Space room(Recalculated radiator) {
        return radiator.before().space().orElseThrow();
    }

    private static String output(Performance performance) {
        return performance.quantity("HeatOutput").rounded();
    }

    private static String verdict(Recalculated radiator) {
        return radiator.shortfalls().stream()
                .findFirst()
                .map(missed -> Math.round(100 * missed.miss()) + " % short")
                .orElse("enough");
    }
}
