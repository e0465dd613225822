package org.plenum.cli;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CountDownLatch;
import org.plenum.panel.Panel;
import org.plenum.report.Json;
import org.plenum.script.Script;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

/** {@code plenum serve}. */
@Command(name = "serve", description = "Serve the panel, on which products are chosen, placed and recalculated.")
final class ServeCommand extends PrintingCommand {
    @Option(names = "--catalogues", paramLabel = "DIR", description = "A folder of catalogues, or one catalogue.")
    private List<Path> catalogues = new ArrayList<>();

    @Option(names = "--port", paramLabel = "N", description = "The port on 127.0.0.1 (default: any free one).")
    private int port;

    @Option(
            names = "--embed-in",
            paramLabel = "ORIGIN",
            description = "An origin whose pages may show the panel in a frame, as in https://cad.example.")
    private List<String> hosts = new ArrayList<>();

    @Override
    public Integer call() {
        Script.warmUp();
        Panel.Builder settings = Panel.builder().port(port).warningsTo(terminal()::warn);
        catalogues.forEach(settings::catalogues);
        hosts.forEach(settings::embeddedIn);
        try (Panel panel = settings.start()) {
            print(
                    () -> Json.object("address", panel.address()),
                    terminal -> terminal.print("Open " + panel.address() + " in a browser. Ctrl+C ends the panel."));
            terminal().out().flush();
            new CountDownLatch(1).await();
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        }
        return Failures.DONE;
    }
}
