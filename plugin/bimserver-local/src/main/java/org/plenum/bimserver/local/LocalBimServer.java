package org.plenum.bimserver.local;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.File;
import java.io.IOException;
import java.net.URI;
import java.net.URISyntaxException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.UUID;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;

/** A running BIMserver with an empty database and one administrator. */
public final class LocalBimServer implements AutoCloseable {
    static final String HOST = "127.0.0.1";
    static final String ADMINISTRATOR = "admin@plenum.example";
    static final String PASSWORD_VARIABLE = "ADMINISTRATOR_PASSWORD";

    // By name, because that class cannot be loaded without the server's libraries.
    private static final String MAIN_CLASS = "org.plenum.bimserver.local.ServerProcess";
    private static final int MINUTES_TO_START = 5;

    private final Process process;
    private final Path home;
    private final int port;
    private final String password;

    private LocalBimServer(Process process, Path home, int port, String password) {
        this.home = home;
        this.process = process;
        this.port = port;
        this.password = password;
    }

    /**
     * Starts a server, and returns once it takes check-ins.
     *
     * @param folder a new or empty folder, for the database and {@code server.log}
     * @param port 0 for any free one
     */
    public static LocalBimServer start(Path folder, int port) throws IOException {
        Path home = Files.createDirectories(folder).toAbsolutePath();
        Path log = home.resolve("server.log");
        String password = UUID.randomUUID().toString();
        ProcessBuilder builder = command(home, port).redirectError(log.toFile());
        builder.environment().put(PASSWORD_VARIABLE, password);
        Process process = builder.start();
        CompletableFuture<Void> deadline = CompletableFuture.runAsync(
                process::destroyForcibly, CompletableFuture.delayedExecutor(MINUTES_TO_START, TimeUnit.MINUTES));
        String bound = process.inputReader(UTF_8)
                .lines()
                .filter(line -> line.matches("\\d+"))
                .findFirst()
                .orElseThrow(() -> new IOException("BIMserver did not start. See " + log));
        deadline.cancel(false);
        return new LocalBimServer(process, home, Integer.parseInt(bound), password);
    }

    /** Returns the server's root. It also answers below {@code /bimserver}, as one in a servlet container does. */
    public URI url() {
        return URI.create("http://" + HOST + ":" + port);
    }

    /** Returns the folder of its database, its log and its temporary files. */
    public Path home() {
        return home;
    }

    public String user() {
        return ADMINISTRATOR;
    }

    public String password() {
        return password;
    }

    /** Waits until the server has ended. */
    void await() throws InterruptedException {
        process.waitFor();
    }

    @Override
    public void close() {
        process.destroyForcibly().onExit().join();
    }

    private static ProcessBuilder command(Path home, int port) throws IOException {
        Path classes = ownLocation();
        Path server = classes.resolveSibling("server");
        if (!Files.isDirectory(server)) {
            throw new IOException(server + " is missing. Run ./mvnw -pl plugin/bimserver-local -am package");
        }
        Path userHome = server.resolve("user-home");
        Path hosts = Files.writeString(home.resolve("hosts"), HOST + " localhost\n");
        return new ProcessBuilder(
                        Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                        "-Xmx2g",
                        "-XX:TieredStopAtLevel=1",
                        "-XX:+UseSerialGC",
                        "-Dfile.encoding=UTF-8",
                        "-Djava.io.tmpdir=" + Files.createDirectories(home.resolve("tmp")),
                        "-Djava.net.preferIPv4Stack=true",
                        // This file takes the place of DNS, so no outside host can be found.
                        "-Djdk.net.hosts.file=" + hosts,
                        // The server looks for a bundle's libraries, and for Maven's settings, below these two.
                        "-Duser.home=" + userHome,
                        "-Dmaven.home=" + userHome,
                        "-cp",
                        classes + File.pathSeparator + server.resolve("lib") + File.separator + "*",
                        MAIN_CLASS,
                        home.toString(),
                        server.toString(),
                        Integer.toString(port))
                .directory(home.toFile());
    }

    private static Path ownLocation() throws IOException {
        try {
            return Path.of(LocalBimServer.class
                    .getProtectionDomain()
                    .getCodeSource()
                    .getLocation()
                    .toURI());
        } catch (URISyntaxException e) {
            throw new IOException("The folder of the server's libraries cannot be found.", e);
        }
    }
}
