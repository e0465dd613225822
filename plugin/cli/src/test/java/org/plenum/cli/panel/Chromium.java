package org.plenum.cli.panel;

import com.microsoft.playwright.Browser;
import com.microsoft.playwright.BrowserType;
import com.microsoft.playwright.Page;
import com.microsoft.playwright.Playwright;
import com.microsoft.playwright.assertions.PlaywrightAssertions;
import java.io.File;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/** The installed Chromium, driven by Playwright on the installed Node.js. It notes whatever goes wrong on a page. */
public final class Chromium implements AutoCloseable {
    private static final Path PICTURES = Path.of(System.getProperty("plenum.root"), "plugin/cli/target/screenshots");
    private static final int PATIENCE_MILLISECONDS = 90_000;

    private final Playwright playwright = Playwright.create(new Playwright.CreateOptions()
            .setEnv(Map.of(
                    "PLAYWRIGHT_SKIP_BROWSER_DOWNLOAD",
                    "1",
                    "PLAYWRIGHT_NODEJS_PATH",
                    installed("node").toString())));

    private final Browser browser = playwright
            .chromium()
            .launch(new BrowserType.LaunchOptions()
                    .setExecutablePath(installed("chromium", "chromium-browser", "google-chrome"))
                    .setArgs(List.of(
                            "--enable-unsafe-swiftshader",
                            "--disable-gpu",
                            "--disable-quic",
                            "--no-first-run",
                            "--disable-background-networking",
                            "--disable-component-update",
                            "--disable-sync")));

    private final List<String> errors = new ArrayList<>();

    private static Path installed(String... names) {
        return Stream.of(names)
                .flatMap(name -> Stream.of(System.getenv("PATH").split(File.pathSeparator))
                        .map(folder -> Path.of(folder, name)))
                .filter(Files::isExecutable)
                .findFirst()
                .orElseThrow(() -> new AssertionError(names[0] + " is not on the PATH"));
    }

    public Page open(URI address, int width, int height) {
        PlaywrightAssertions.setDefaultAssertionTimeout(PATIENCE_MILLISECONDS);
        Page page = browser.newPage(
                new Browser.NewPageOptions().setViewportSize(width, height).setLocale("en-GB"));
        page.setDefaultTimeout(PATIENCE_MILLISECONDS);
        page.onPageError(errors::add);
        page.onConsoleMessage(message -> {
            if (message.type().equals("error")) {
                errors.add(message.text() + " at " + message.location());
            }
        });
        page.onRequest(request -> {
            if (!request.url().matches("(blob:)?http://127\\.0\\.0\\.1:.*")) {
                errors.add("not offline: " + request.url());
            }
        });
        page.navigate(address.toString());
        return page;
    }

    /** Returns the console's errors, uncaught exceptions, and requests that left this machine. */
    public List<String> errors() {
        return List.copyOf(errors);
    }

    /** Leaves a picture in target/screenshots. */
    public static void photograph(Page page, String name) {
        page.screenshot(new Page.ScreenshotOptions().setPath(PICTURES.resolve(name + ".png")));
    }

    @Override
    public void close() {
        playwright.close();
    }
}
