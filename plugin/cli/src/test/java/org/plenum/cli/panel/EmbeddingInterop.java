package org.plenum.cli.panel;

import static com.microsoft.playwright.assertions.PlaywrightAssertions.assertThat;
import static org.assertj.core.api.Assertions.assertThat;

import com.microsoft.playwright.Page;
import com.sun.net.httpserver.HttpServer;
import java.io.IOException;
import java.net.InetSocketAddress;
import java.net.URI;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.function.Consumer;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import org.plenum.Catalogues;
import org.plenum.ifc.Model;
import org.plenum.panel.Panel;
import org.plenum.panel.choosing.Chosen;
import org.plenum.panel.choosing.Delivery;

/** Runs the examples of docs/embedding.md. */
@Timeout(300)
class EmbeddingInterop {
    private static final Path ROOT = Path.of(System.getProperty("plenum.root"));
    private static final Path RADIATORS = ROOT.resolve("test-models/catalogues/radiators.xml");
    private static final String MAIN_BUTTON = ".summary .primary";

    private static Chromium chromium;

    @BeforeAll
    static void start() {
        chromium = new Chromium();
    }

    @AfterEach
    void nothingWentWrong() {
        assertThat(chromium.errors()).isEmpty();
    }

    @AfterAll
    static void stop() {
        chromium.close();
    }

    private static String example(String language) throws IOException {
        return Files.readString(ROOT.resolve("docs/embedding.md"))
                .split("```" + language + "\n")[1]
                .split("```")[0];
    }

    private static void addIn(Path folder, Consumer<URI> browser, Path library, Model model)
            throws IOException, InterruptedException {
        BlockingQueue<Delivery> chosen = new LinkedBlockingQueue<>();
        try (Panel panel =
                Panel.builder().catalogues(folder).onChoice(chosen::add).start()) {
            browser.accept(panel.chooserAddress());
            Delivery delivery = chosen.take();
            Files.writeString(library, delivery.ifc());

            Chosen choice = delivery.chosen();
            choice.applyTo(model.place(choice.product()))
                    .in(model.space("Kitchen"))
                    .apply();
        }
    }

    private static void chooseARadiator(URI address) {
        try (Page page = chromium.open(address, 380, 720)) {
            page.getByLabel("Search all catalogues").fill("PR-22-600-1000-GB");
            page.getByText("600 x 1000").click();
            page.click(MAIN_BUTTON);
            page.getByText("Handed over").waitFor();
        }
    }

    @Test
    void aJavaAddInGetsTheProductAndPlacesIt(@TempDir Path folder) throws IOException, InterruptedException {
        Path library = folder.resolve("library.ifc");
        try (Model model = Model.read(ROOT.resolve("test-models/buildings/house.ifc"))) {
            addIn(RADIATORS, EmbeddingInterop::chooseARadiator, library, model);

            assertThat(model.products()).singleElement().asString().contains("PR-22-600-1000-GB");
        }
        assertThat(Catalogues.read(library).select().product().name("en")).contains("22, 600 x 1000");
        assertThat(Files.readString(Path.of("src/test/java/org/plenum/cli/panel/EmbeddingInterop.java")))
                .containsIgnoringWhitespaces(example("java"));
    }

    @Test
    void aPageOfAnotherOriginFramesTheChooser() throws IOException {
        HttpServer host = HttpServer.create(new InetSocketAddress("127.0.0.1", 0), 0);
        String origin = "http://127.0.0.1:" + host.getAddress().getPort();
        host.start();
        try (Panel panel =
                Panel.builder().catalogues(RADIATORS).embeddedIn(origin).start()) {
            byte[] html = example("html")
                    .replace("ADDRESS", panel.address().toString())
                    .getBytes(StandardCharsets.UTF_8);
            host.createContext("/", call -> {
                call.getResponseHeaders().set("Content-Type", "text/html; charset=utf-8");
                call.sendResponseHeaders(200, html.length);
                call.getResponseBody().write(html);
                call.close();
            });
            Page page = chromium.open(URI.create(origin), 600, 760);
            page.frameLocator("#plenum")
                    .locator("[aria-label=Type] :text('11')")
                    .click();
            page.frameLocator("#plenum")
                    .locator("[aria-label=Height] :text('300')")
                    .click();
            page.frameLocator("#plenum").getByText("Insert").click();

            // 551 W/m x 2.1 m x (29.72 K / 49.83 K) ^ 1.2196
            assertThat(page.locator("#result")).hasText("Panel radiator type 11, 300 x 2100: 616 W");
            assertThat(page.evaluate("library").toString())
                    .startsWith("ISO-10303-21;")
                    .contains("PR-11-300-2100-WS");
            page.close();
        } finally {
            host.stop(0);
        }
    }

    @Test
    void aWebViewReopensAChoiceAndGetsItInItsSchema() {
        try (Panel panel = Panel.builder().catalogues(RADIATORS).start();
                Page page = chromium.open(panel.chooserAddress(), 380, 720)) {
            page.addInitScript("""
                    const start = { catalogue: "example-radiators", selection: { Type: "33", Height: "400", Length: "800" },
                      accessories: [{ path: "VentKey", number: 3 }], requirements: ["Mass <= 40 kg"] };
                    const webview = new EventTarget();
                    webview.postMessage = (message) => message.type === "plenum:ready"
                      ? webview.dispatchEvent(new MessageEvent("message", { data: { type: "plenum:configure", schema: "IFC2X3", start } }))
                      : (window.received = JSON.stringify(message));
                    window.chrome = Object.assign(window.chrome ?? {}, { webview });""");
            page.reload();
            page.click(MAIN_BUTTON);

            assertThat(page.waitForFunction("() => window.received").jsonValue().toString())
                    .contains(
                            "PR-33-400-800-WS",
                            "Mass <= 40",
                            "FILE_SCHEMA(('IFC2X3'))",
                            "{\"quantity\":3,\"number\":\"VK-1\"");
        }
    }
}
