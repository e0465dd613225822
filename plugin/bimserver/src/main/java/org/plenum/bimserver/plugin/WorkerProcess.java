package org.plenum.bimserver.plugin;

import java.io.File;
import java.io.IOException;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Properties;
import java.util.concurrent.TimeUnit;
import org.plenum.problem.InputException;
import org.plenum.problem.Location;
import org.plenum.problem.OutsideException;

/**
 * Runs the {@link Worker} within limits.
 *
 * @param libraries the folder {@code lib} inside the bundle
 */
record WorkerProcess(Path libraries, Limits limits) {
    /** By name, because that class cannot be loaded in the server. */
    private static final String MAIN_CLASS = "org.plenum.bimserver.plugin.Worker";

    static final int REFUSED = 2;

    /** The JVM's own status for it. */
    private static final int OUT_OF_MEMORY = 3;

    /** They are system properties, because BIMserver 1.5.186 fails to save a service's settings for all users. */
    record Limits(int megabytes, int seconds) {
        private static final String MEGABYTES = "plenum.megabytes";
        private static final String SECONDS = "plenum.seconds";

        static Limits of(Properties server) {
            return new Limits(number(server, MEGABYTES, 1024), number(server, SECONDS, 600));
        }

        private static int number(Properties server, String name, int usual) {
            String text = server.getProperty(name, Integer.toString(usual)).strip();
            if (!text.matches("[1-9]\\d{0,6}")) {
                throw new InputException(Location.of("-D" + name), "'" + text + "' is not a positive whole number.");
            }
            return Integer.parseInt(text);
        }
    }

    /** Returns once the job's results are there. Messages call the model by the name given. */
    void run(Job job, String name) throws IOException, InterruptedException {
        Process process = command(job, name).start();
        try {
            if (!process.waitFor(limits.seconds(), TimeUnit.SECONDS)) {
                throw exceeded(name, limits.seconds() + " s", Limits.SECONDS);
            }
        } finally {
            process.destroyForcibly().waitFor();
        }
        switch (process.exitValue()) {
            case 0 -> {}
            case REFUSED -> throw new InputException(job.readSummary());
            case OUT_OF_MEMORY -> throw exceeded(name, limits.megabytes() + " MB", Limits.MEGABYTES);
            default ->
                throw new OutsideException(
                        Location.of(name),
                        "its process ended with status " + process.exitValue() + ". " + job.readLog());
        }
    }

    private static OutsideException exceeded(String name, String limit, String property) {
        return new OutsideException(
                Location.of(name),
                "it takes more than " + limit
                        + ". Run plenum recalc on the project, or start the server with a higher -D" + property + ".");
    }

    private ProcessBuilder command(Job job, String name) throws IOException {
        unpack(job.folder().resolve("lib"));
        ProcessBuilder builder = new ProcessBuilder(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "-Xmx" + limits.megabytes() + "m",
                "-XX:+ExitOnOutOfMemoryError",
                "-XX:+UseSerialGC",
                "-Dsun.misc.unsafe.memory.access=allow",
                "--enable-native-access=ALL-UNNAMED",
                // Whatever it writes goes with the job, also GraalJS's cache.
                "-Djava.io.tmpdir=" + job.folder(),
                "-Duser.home=" + job.folder(),
                "-cp",
                "lib" + File.separator + "*",
                MAIN_CLASS,
                name);
        // The server's secrets and JVM options are not for the worker.
        builder.environment().keySet().removeIf(key -> !key.matches("(?i)SystemRoot|LANG|LC_.*|LD_LIBRARY_PATH"));
        return builder.directory(job.folder().toFile())
                .redirectErrorStream(true)
                .redirectOutput(job.log().toFile());
    }

    /** The server would hold in memory every file of the bundle that is named .jar, so most are named .zip there. */
    private void unpack(Path folder) throws IOException {
        Files.createDirectory(folder);
        try (DirectoryStream<Path> all = Files.newDirectoryStream(libraries)) {
            for (Path library : all) {
                Files.copy(
                        library, folder.resolve(library.getFileName().toString().replaceFirst("\\.zip$", ".jar")));
            }
        }
    }
}
