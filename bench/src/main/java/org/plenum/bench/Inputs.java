package org.plenum.bench;

import java.io.IOException;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import org.locationtech.jts.geom.Point;
import org.plenum.ifc.building.Building;
import org.plenum.ifc.building.Extent;
import org.plenum.ifc.building.Space;
import org.plenum.ifc.step.StepFile;

/** Makes the inputs of {@code bench/compare}. The same arguments give the same file. */
public final class Inputs {
    private static final List<String> TYPES = List.of("11", "12", "22", "33");
    private static final List<Integer> HEIGHTS = List.of(300, 400, 500, 600);

    private Inputs() {}

    /** Takes {@code model ORIGINAL BYTES OUT} , or {@code schedule MODEL ROWS OUT}; {@code states} is a schedule whose states all differ. */
    public static void main(String[] arguments) throws IOException {
        Path from = Path.of(arguments[1]);
        long size = Long.parseLong(arguments[2]);
        Path out = Path.of(arguments[3]);
        switch (arguments[0]) {
            case "model" -> new LargeModel(from).write(out, size);
            case "schedule", "states" -> schedule(from, size, arguments[0].equals("states"), out);
            default -> throw new IllegalArgumentException("there is no input called " + arguments[0]);
        }
    }

    /** Each row names one of 112 radiators and its position, as a script cannot be asked to find a free wall. */
    private static void schedule(Path model, long rows, boolean ownStates, Path out) throws IOException {
        Random random = new Random(1);
        try (StepFile file = StepFile.open(model);
                Writer table = Files.newBufferedWriter(out)) {
            Building building = new Building(file);
            List<String> spots = building.spaces().stream()
                    .flatMap(room -> building.outline(room).map(floor -> spot(room, floor)).stream())
                    .toList();
            table.write(
                    "Room,Note,X,Y,Z,Type,Height,Length,RoomTemperature" + (ownStates ? ",ReturnTemperature\n" : "\n"));
            for (long row = 0; row < rows; row++) {
                table.write(String.format(
                        Locale.ROOT,
                        "%s,%.2f,%s,%d,%d,%d%s\n",
                        spots.get((int) (row * spots.size() / rows)),
                        0.15 + random.nextInt(100) / 100.0,
                        TYPES.get(random.nextInt(TYPES.size())),
                        HEIGHTS.get(random.nextInt(HEIGHTS.size())),
                        400 + 100 * random.nextInt(7),
                        18 + random.nextInt(7),
                        ownStates ? String.format(Locale.ROOT, ",%.5f", 30 + 10.0 * row / rows) : ""));
            }
        }
    }

    /** The note, which Plenum does not read, tells a script the height of the floor. */
    private static String spot(Space room, Extent floor) {
        Point middle = floor.plan().getInteriorPoint();
        return String.format(
                Locale.ROOT, "%s,%.7f,%.2f,%.2f", room.globalId(), floor.bottom(), middle.getX(), middle.getY());
    }
}
