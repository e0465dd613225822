package org.plenum.bench;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.concurrent.TimeUnit;

/** Times the command line as whole processes. */
final class Timing {
    private static final int POLL_MILLISECONDS = 20;

    private Timing() {}

    /** Prints the time of each run, and fails unless the run prints what is expected. */
    static void of(List<String> arguments, String heap, int runs, String expected)
            throws IOException, InterruptedException {
        String java = Path.of(System.getProperty("java.home"), "bin", "java").toString();
        List<String> command = new ArrayList<>(List.of(java, "-Xmx" + heap, "-jar", "plugin/cli/target/plenum.jar"));
        command.addAll(arguments);
        Path printed = Files.createTempFile("plenum-bench", ".txt");
        try {
            for (int run = 0; run < runs; run++) {
                long start = System.nanoTime();
                Process process = new ProcessBuilder(command)
                        .redirectErrorStream(true)
                        .redirectOutput(printed.toFile())
                        .start();
                Duration processor = processorTime(process);
                String said = Files.readString(printed);
                if (process.waitFor() != 0 || !said.contains(expected)) {
                    throw new IllegalStateException(arguments.get(0) + " did not report '" + expected + "':\n" + said);
                }
                System.out.printf(
                        Locale.ROOT,
                        "%s, %s: %.1f s, %.1f s of processor time%n",
                        arguments.get(0),
                        expected,
                        (System.nanoTime() - start) / 1e9,
                        processor.toMillis() / 1e3);
            }
        } finally {
            Files.delete(printed);
        }
    }

    /** A process's processor time can be read only while it lives. */
    private static Duration processorTime(Process process) throws InterruptedException {
        Duration used = Duration.ZERO;
        while (!process.waitFor(POLL_MILLISECONDS, TimeUnit.MILLISECONDS)) {
            used = process.info().totalCpuDuration().orElse(used);
        }
        return used;
    }
}
