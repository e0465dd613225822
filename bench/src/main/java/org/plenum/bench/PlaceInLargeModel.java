package org.plenum.bench;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import org.plenum.ifc.Model;

/** Times {@code plenum place} and {@code plenum list}, as whole processes with a small heap, on a multiplied model. */
public final class PlaceInLargeModel {
    private static final int RUNS = 3;
    private static final String HEAP = "512m";
    private static final String OUTPUT = "469.4 W";
    private static final String RADIATOR = "--catalogue test-models/catalogues/radiators.xml --set Type=11 "
            + "--set Height=300 --set Length=1600 --system Heating --state SupplyTemperature=55 "
            + "--state ReturnTemperature=45 --state RoomTemperature=20";

    private PlaceInLargeModel() {}

    /** Takes a model, a space in it, and the megabytes to multiply it to. Run it from the project's root. */
    public static void main(String[] arguments) throws IOException, InterruptedException {
        if (arguments.length != 3) {
            System.err.println("Usage: PlaceInLargeModel MODEL SPACE MEGABYTES");
            System.exit(2);
        }
        Path original = Path.of(arguments[0]);
        String space;
        try (Model model = Model.read(original)) {
            space = model.space(arguments[1]).globalId();
        }
        Path folder = Files.createTempDirectory("plenum-bench");
        Path in = folder.resolve("in.ifc");
        Path out = folder.resolve("out.ifc");
        try {
            int copies = new LargeModel(original).write(in, Long.parseLong(arguments[2]) * 1_000_000);
            System.out.printf(Locale.ROOT, "%d copies, %,d bytes%n", copies, Files.size(in));
            List<String> place =
                    new ArrayList<>(List.of("place", in.toString(), "--space", space, "-o", out.toString()));
            place.addAll(List.of(RADIATOR.split(" ", -1)));
            Timing.of(place, HEAP, RUNS, OUTPUT);
            Timing.of(List.of("list", out.toString()), HEAP, RUNS, OUTPUT);
        } finally {
            try (Stream<Path> all = Files.walk(folder)) {
                for (Path made : all.sorted(Comparator.reverseOrder()).toList()) {
                    Files.delete(made);
                }
            }
        }
    }
}
