package org.plenum.panel;

import io.javalin.Javalin;
import io.javalin.compression.CompressionStrategy;
import java.net.URI;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import org.plenum.function.WebAccess;
import org.plenum.ifc.store.ModelStore;
import org.plenum.panel.choosing.ChoosingRoutes;
import org.plenum.panel.choosing.Delivery;
import org.plenum.panel.choosing.Shelf;
import org.plenum.panel.editing.EditingRoutes;
import org.plenum.panel.editing.Session;
import org.plenum.panel.http.Api;
import org.plenum.problem.InputException;
import org.plenum.problem.Location;
import org.plenum.problem.OutsideException;

/**
 * A running panel.
 *
 * <pre>{@code
 * try (Panel panel = Panel.builder().model(ModelStore.file(house)).catalogues(folder).start()) {
 *     browser.open(panel.address());
 * }
 * }</pre>
 */
public final class Panel implements AutoCloseable {
    private static final String LOOPBACK = "127.0.0.1";

    private final Guard guard = new Guard();
    private final Api api = new Api();
    private final Shelf shelf;
    private final Optional<Session> session;
    private final Javalin server;

    private Panel(Builder settings) {
        shelf = Shelf.of(settings.catalogues, settings.access);
        try {
            session = settings.model.map(store -> new Session(store, settings.access, settings.warnings));
        } catch (RuntimeException e) {
            shelf.close();
            throw e;
        }
        new EditingRoutes(session, shelf).addTo(api);
        new ChoosingRoutes(shelf, settings.host).addTo(api);
        Assets assets = new Assets(settings.hosts);
        server = Javalin.create(config -> {
            config.startup.showJavalinBanner = false;
            config.startup.showOldJavalinVersionWarning = false;
            config.startup.startupWatcherEnabled = false;
            config.http.compressionStrategy = CompressionStrategy.NONE;
            config.routes.before(guard::check);
            api.mount(config.routes, guard.root(), settings.warnings);
            config.routes.get(guard.root(), assets::serve);
            config.routes.get(guard.root() + "/<file>", assets::serve);
        });
        try {
            server.start(LOOPBACK, settings.port);
        } catch (RuntimeException e) {
            close();
            throw new OutsideException(
                    Location.of(LOOPBACK + ":" + settings.port), "cannot be listened on. Name another port.", e);
        }
    }

    public static Builder builder() {
        return new Builder();
    }

    /** Returns the page's address. It holds the token, so whoever knows it may change the model. */
    public URI address() {
        return URI.create("http://" + LOOPBACK + ":" + server.port() + guard.root() + "/");
    }

    /** Returns the address of the page that shows only the chooser, for a host that places the product itself. */
    public URI chooserAddress() {
        return address().resolve("chooser.html");
    }

    List<String> operations() {
        return api.operations();
    }

    /** Ends the panel. Work that was not saved goes into a file of its own, which a warning names. */
    @Override
    public void close() {
        try {
            server.stop();
            session.ifPresent(Session::close);
        } finally {
            shelf.close();
        }
    }

    /** What a panel shows, and where. */
    public static final class Builder {
        private static final int HIGHEST_PORT = 65_535;
        private static final Pattern ORIGIN = Pattern.compile("https?://[A-Za-z0-9.-]+(:\\d{1,5})?");

        private final List<Path> catalogues = new ArrayList<>();
        private final List<String> hosts = new ArrayList<>();
        private Optional<ModelStore> model = Optional.empty();
        private WebAccess access = WebAccess.NONE;
        private int port;
        private Optional<Consumer<Delivery>> host = Optional.empty();
        private Consumer<String> warnings = unused -> {};

        private Builder() {}

        /** Names the model, whose store the panel takes over. Without one, the page is the chooser alone. */
        public Builder model(ModelStore fileOrProject) {
            model = Optional.of(fileOrProject);
            return this;
        }

        /** Adds a catalogue, or those in a folder. */
        public Builder catalogues(Path fileOrFolder) {
            catalogues.add(fileOrFolder);
            return this;
        }

        /** Says which web services the catalogues' and the model's functions may call. By default they may call none. */
        public Builder allowing(WebAccess services) {
            access = services;
            return this;
        }

        /** Names the port; without that, or with 0, any free one is taken. */
        public Builder port(int number) {
            if (number < 0 || number > HIGHEST_PORT) {
                throw new InputException("A port is a number from 0 to " + HIGHEST_PORT + ", not " + number + ".");
            }
            port = number;
            return this;
        }

        /** Lets the pages of an origin, such as {@code https://cad.example}, show the panel in a frame. */
        public Builder embeddedIn(String origin) {
            if (!ORIGIN.matcher(origin).matches()) {
                throw new InputException(
                        "'" + origin + "' is no origin. Write it as https://HOST or https://HOST:PORT.");
            }
            hosts.add(origin);
            return this;
        }

        /** Names who gets each product chosen at {@link Panel#chooserAddress}. It is called from any thread. */
        public Builder onChoice(Consumer<Delivery> listener) {
            host = Optional.of(listener);
            return this;
        }

        /** Names who hears of what cannot be read, and of faults in Plenum. It is called from any thread. */
        public Builder warningsTo(Consumer<String> listener) {
            warnings = listener;
            return this;
        }

        public Panel start() {
            return new Panel(this);
        }
    }
}
