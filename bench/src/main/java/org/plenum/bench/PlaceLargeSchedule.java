package org.plenum.bench;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import org.plenum.ifc.Model;

/** Times {@code plenum place --schedule} on copies of the sample house, and a second run that changes nothing. */
public final class PlaceLargeSchedule {
    private static final Path HOUSE = Path.of("test-models/buildings/house.ifc");
    private static final String HEAP = "2g";
    private static final String DEFAULTS = "--catalogue test-models/catalogues/radiators.xml --set Type=22 "
            + "--system Heating --state SupplyTemperature=70 --state ReturnTemperature=55";

    private PlaceLargeSchedule() {}

    /** Takes the number of rows, and a folder for the files. Run it from the project's root. */
    public static void main(String[] arguments) throws IOException, InterruptedException {
        if (arguments.length != 2) {
            System.err.println("Usage: PlaceLargeSchedule ROWS FOLDER");
            System.exit(2);
        }
        int rows = Integer.parseInt(arguments[0]);
        Path folder = Files.createDirectories(Path.of(arguments[1]));
        Path in = folder.resolve("houses.ifc");
        Path out = folder.resolve("heated.ifc");
        Path schedule = folder.resolve("rooms.csv");
        new LargeModel(HOUSE).write(in, Files.size(HOUSE) * (rows / 5 + 1));
        Random loads = new Random(1);
        try (Model model = Model.read(in)) {
            Files.write(
                    schedule,
                    Stream.concat(
                                    Stream.of("Room,Heat load"),
                                    model.spaces().stream()
                                            .limit(rows)
                                            .map(room -> room.globalId() + "," + (300 + loads.nextInt(1200))))
                            .toList());
        }
        Timing.of(place(in, schedule, out), HEAP, 1, rows + " added");
        Timing.of(place(out, schedule, out), HEAP, 1, rows + " unchanged");
    }

    private static List<String> place(Path model, Path schedule, Path out) {
        return Stream.concat(
                        Stream.of("place", model.toString(), "--schedule", schedule.toString(), "-o", out.toString()),
                        Stream.of(DEFAULTS.split(" ", -1)))
                .toList();
    }
}
