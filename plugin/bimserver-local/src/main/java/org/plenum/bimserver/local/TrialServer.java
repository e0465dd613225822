package org.plenum.bimserver.local;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.stream.Stream;

/** Runs a server to try things on, until Ctrl-C. Its database goes with it. */
final class TrialServer {
    private static final int USUAL_PORT = 8082;

    private TrialServer() {}

    public static void main(String[] arguments) throws InterruptedException {
        if (!String.join(" ", arguments).matches("\\d{0,5}")) {
            System.err.println("Usage: java -jar bimserver-local.jar [PORT]");
            System.exit(2);
        }
        try {
            run(arguments.length == 0 ? USUAL_PORT : Integer.parseInt(arguments[0]));
        } catch (IOException e) {
            System.err.println(e.getMessage());
            System.exit(3);
        }
    }

    private static void run(int port) throws IOException, InterruptedException {
        Path folder = Files.createTempDirectory("plenum-bimserver");
        System.err.println("Starting BIMserver in " + folder + " ...");
        LocalBimServer server = LocalBimServer.start(folder, port);
        Runtime.getRuntime().addShutdownHook(new Thread(() -> discard(server, folder)));
        System.out.println("export PLENUM_BIMSERVER_USER=" + server.user());
        System.out.println("export PLENUM_BIMSERVER_PASSWORD=" + server.password());
        System.err.println(
                "Projects are at bimserver+" + server.url() + "/NAME. Ctrl-C ends the server and deletes them.\n"
                        + "To have one recalculated on each check-in: plenum service ADDRESS --on");
        server.await();
    }

    private static void discard(LocalBimServer server, Path folder) {
        server.close();
        try (Stream<Path> files = Files.walk(folder)) {
            for (Path file : files.sorted(Comparator.reverseOrder()).toList()) {
                Files.delete(file);
            }
        } catch (IOException e) {
            System.err.println(folder + " could not be deleted: " + e.getMessage());
        }
    }
}
