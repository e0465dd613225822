package org.plenum.bench;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.concurrent.TimeUnit;
import org.plenum.ifc.Model;

/** Times {@code plenum place} and {@code plenum list}, as whole processes with a small heap, on a multiplied model. */
public final class PlaceInLargeModel {
    private static final int RUNS = 3;
    private static final String HEAP = "-Xmx512m";
    private static final int POLL_MILLISECONDS = 20;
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
            time(place);
            time(List.of("list", out.toString()));
        } finally {
            for (Path made : List.of(in, out, folder)) {
                Files.deleteIfExists(made);
            }
        }
    }

    private static void time(List<String> arguments) throws IOException, InterruptedException {
        String java = Path.of(System.getProperty("java.home"), "bin", "java").toString();
        List<String> command = new ArrayList<>(List.of(java, HEAP, "-jar", "plugin/cli/target/plenum.jar"));
        command.addAll(arguments);
        for (int run = 0; run < RUNS; run++) {
            long start = System.nanoTime();
            Process process =
                    new ProcessBuilder(command).redirectErrorStream(true).start();
            Duration processor = processorTime(process);
            String said = new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
            if (process.waitFor() != 0 || !said.contains("469.4")) {
                throw new IllegalStateException(arguments.get(0) + " did not report the radiator's 469.4 W:\n" + said);
            }
            System.out.printf(
                    Locale.ROOT,
                    "%s: %.1f s, %.1f s of processor time%n",
                    arguments.get(0),
                    (System.nanoTime() - start) / 1e9,
                    processor.toMillis() / 1e3);
        }
    }

    /** Waits for a process that prints little. Its processor time can be read only while it lives. */
    private static Duration processorTime(Process process) throws InterruptedException {
        Duration used = Duration.ZERO;
        while (!process.waitFor(POLL_MILLISECONDS, TimeUnit.MILLISECONDS)) {
            used = process.info().totalCpuDuration().orElse(used);
        }
        return used;
    }
}
