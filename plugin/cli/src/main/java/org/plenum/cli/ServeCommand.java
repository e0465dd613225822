package org.plenum.cli;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CountDownLatch;
import org.plenum.function.WebAccess;
import org.plenum.ifc.store.ModelStore;
import org.plenum.panel.Panel;
import org.plenum.problem.FileProblems;
import org.plenum.report.Json;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code plenum serve}. */
@Command(name = "serve", description = "Serve the panel, on which products are chosen, placed and recalculated.")
final class ServeCommand extends PrintingCommand {
    @Parameters(
            paramLabel = "MODEL",
            arity = "0..1",
            description = OpenModel.MODEL + " Without it and without catalogues, the demo.")
    private Optional<String> model = Optional.empty();

    @Option(names = "--catalogues", paramLabel = "DIR", description = "A folder of catalogues, or one catalogue.")
    private List<Path> catalogues = new ArrayList<>();

    @Option(names = "--port", paramLabel = "N", description = "The port on 127.0.0.1 (default: any free one).")
    private int port;

    @Option(
            names = "--embed-in",
            paramLabel = "ORIGIN",
            description = "An origin whose pages may show the panel in a frame, as in https://cad.example.")
    private List<String> hosts = new ArrayList<>();

    @Option(
            names = "--allow-host",
            paramLabel = "HOST",
            description = "Let the functions call a web service on this host.")
    private List<String> services = new ArrayList<>();

    @Override
    public Integer call() {
        Panel.Builder settings =
                Panel.builder().port(port).allowing(WebAccess.to(services)).warningsTo(terminal()::warn);
        catalogues.forEach(settings::catalogues);
        hosts.forEach(settings::embeddedIn);
        if (model.isPresent()) {
            settings.model(ModelStore.at(model.get(), terminal().environment()));
        } else if (catalogues.isEmpty()) {
            addDemo(settings);
        }
        try (Panel panel = settings.start()) {
            // Ctrl+C runs no finally block, and closing is what keeps unsaved work.
            Runtime.getRuntime().addShutdownHook(new Thread(panel::close));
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

    private void addDemo(Panel.Builder settings) {
        Path folder;
        try {
            folder = Files.createTempDirectory("plenum-demo");
        } catch (IOException e) {
            throw FileProblems.writing(Path.of(System.getProperty("java.io.tmpdir")), e);
        }
        Path shelf = folder.resolve("catalogues");
        Samples.copyTo(shelf, Samples.in("catalogues"));
        Path house = DemoHouse.writeTo(folder);
        settings.catalogues(shelf).model(ModelStore.file(house));
        terminal().warn("This is the demo. Save writes to " + house + ".");
    }
}
