package org.plenum.cli;

import java.nio.file.Path;
import java.util.List;
import org.plenum.Catalogues;
import org.plenum.catalogue.Selection;
import org.plenum.function.Requirement;
import org.plenum.function.SystemState;
import org.plenum.ifc.Model;
import org.plenum.ifc.building.Space;
import org.plenum.units.Quantity;

/** The sample house with a radiator in each room, sized for a boiler's water. */
final class DemoHouse {
    static final String HOUSE = "house.ifc";
    static final String CATALOGUE = "radiators.xml";
    static final String SYSTEM = "Heating";
    private static final SystemState BOILER =
            SystemState.of("SupplyTemperature", "70 °C").with("ReturnTemperature", "55 °C");

    private DemoHouse() {}

    /** Copies the samples into a folder, heats the house, and returns the file of that. */
    static Path writeTo(Path folder) {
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
            house.spaces().forEach(room -> heat(house, room, radiators));
            house.write(result);
        }
        return result;
    }

    static Quantity temperature(Space room) {
        return room.quantity("Pset_SpaceThermalDesign", "HeatingDryBulb").orElseThrow();
    }

    static Quantity heatLoss(Space room) {
        return room.quantity("Pset_SpaceThermalDesign", "TotalHeatLoss").orElseThrow();
    }

    private static void heat(Model house, Space room, Selection radiators) {
        SystemState state = BOILER.with("RoomTemperature", temperature(room));
        List<Requirement> load = List.of(Requirement.parse("HeatOutput >= " + heatLoss(room)));
        house.place(radiators.rank(load, state).best())
                .in(room)
                .inSystem(SYSTEM)
                .at(state)
                .sizedFor(load)
                .apply();
    }
}
