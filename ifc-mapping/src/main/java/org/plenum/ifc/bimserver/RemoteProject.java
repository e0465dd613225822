package org.plenum.ifc.bimserver;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.Future;
import org.apache.http.impl.client.CloseableHttpClient;
import org.plenum.ifc.Model;
import org.plenum.problem.OutsideException;

/**
 * A project on a BIMserver.
 *
 * <pre>{@code
 * try (RemoteProject project = RemoteProject.open(ProjectAddress.parse(address), System.getenv());
 *         Checkout checkout = project.checkOut()) {
 *     checkout.model().place(radiator).in(checkout.model().space("Kitchen")).apply();
 *     project.push(checkout, "Place a radiator");
 * }
 * }</pre>
 */
public final class RemoteProject implements AutoCloseable {
    /** A class from each of the client's three jars. */
    private static final List<String> CLIENT = List.of(
            "/org/bimserver/client/BimServerClient",
            "/org/bimserver/shared/TokenAuthentication",
            "/org/bimserver/shared/interfaces/ServiceInterface");

    private final ProjectAddress address;
    private final Future<CloseableHttpClient> http;
    private final Future<Session> session;

    private RemoteProject(ProjectAddress address, Environment environment) {
        this.address = address;
        this.http = Background.start(() -> Clients.http(environment.patience()));
        this.session = Background.start(() -> Session.logIn(
                Clients.bimServer(address.server(), Background.result(http, address)), address, environment));
    }

    /**
     * Starts to log in, and returns at once, so that the caller's own work runs beside it.
     *
     * @param environment holds {@code PLENUM_BIMSERVER_TOKEN}, or {@code PLENUM_BIMSERVER_USER} and {@code
     *     PLENUM_BIMSERVER_PASSWORD}; and may hold {@code PLENUM_BIMSERVER_TIMEOUT}, in seconds
     */
    public static RemoteProject open(ProjectAddress address, Map<String, String> environment) {
        if (CLIENT.stream().anyMatch(name -> RemoteProject.class.getResource(name + ".class") == null)) {
            throw new OutsideException(
                    address.location(),
                    "BIMserver's client is not installed. Add the libraries of org.plenum:plenum-bimserver-client, "
                            + "or work with a file.");
        }
        return new RemoteProject(address, Environment.read(environment, address.location()));
    }

    /** Writes the latest revision to an {@code .ifc} or {@code .ifczip} file. */
    public Revision pull(Path file) {
        return session().run(() -> new Download(session()).to(file));
    }

    /** Opens the latest revision. Messages call the model by its address, and count lines as in a pulled file. */
    public Checkout checkOut() {
        try (TemporaryFile file = TemporaryFile.make()) {
            Revision latest = pull(file.path());
            return new Checkout(file.read(in -> Model.read(in, address.toString())), latest);
        }
    }

    /** Tells whether the project exists and has a revision. */
    public boolean hasModel() {
        return latest().isPresent();
    }

    /** Returns the latest revision, unless the project is missing or empty. */
    public Optional<Revision> latest() {
        return session().run(() -> new History(session()).latest());
    }

    /** Tells whether the revision is this project's, under whatever address it was fetched. */
    public boolean has(Revision revision) {
        return revision.address().equals(address) || session().run(() -> new History(session()).has(revision));
    }

    /** Finds a revision by its number. */
    public Revision revision(int number) {
        return session().run(() -> new History(session()).numbered(number));
    }

    /** Makes a file the latest revision, whatever the project holds. A missing project is made in the file's schema. */
    public Revision push(Path file, String comment) {
        return push(UploadFile.of(file), comment, Optional.empty());
    }

    /** Makes a file the revision after {@code base}, and refuses if someone else has checked one in since. */
    public Revision push(Path file, String comment, Revision base) {
        return push(UploadFile.of(file), comment, Optional.of(base));
    }

    /** Makes a model, with its edits, the latest revision, whatever the project holds. */
    public Revision push(Model model, String comment) {
        return push(UploadFile.of(model), comment, Optional.empty());
    }

    /**
     * Checks an edited model in again, and refuses if someone else has checked one in since. A checkout of another
     * project becomes the latest revision, whatever this one holds.
     */
    public Revision push(Checkout checkout, String comment) {
        Revision base = checkout.revision();
        Optional<Revision> own = Optional.of(base).filter(this::has);
        return push(UploadFile.of(checkout.model()), comment, own);
    }

    /**
     * Makes a model the revision after {@code base}. Returns empty, and changes nothing, if there is a later one.
     *
     * @param base empty if the model is to be the project's first
     */
    public Optional<Revision> pushAfter(Optional<Revision> base, Model model, String comment) {
        try (UploadFile upload = UploadFile.of(model)) {
            return session().run(() -> new Checkin(session(), upload, comment).after(base));
        }
    }

    private Revision push(UploadFile upload, String comment, Optional<Revision> base) {
        try (upload) {
            Checkin checkin = new Checkin(session(), upload, comment);
            return base.isEmpty()
                    ? session().run(checkin::replace)
                    : session().run(() -> checkin.after(base)).orElseThrow(() -> overtaken(base.get()));
        }
    }

    private OutsideException overtaken(Revision base) {
        return session()
                .failure("revision " + latest().map(Revision::number).orElse(base.number() + 1)
                        + " was checked in after revision " + base.number()
                        + ", on which this change is based, and would be undone by it. Make the change again.");
    }

    /** Gives the server's Plenum plug-in, as it concerns this project. */
    public RecalculationService recalculation() {
        return new RecalculationService(session());
    }

    private Session session() {
        return Background.result(session, address);
    }

    /** Ends the connection, and with it a login or an upload that still waits for the server. */
    @Override
    public void close() {
        try {
            Background.result(http, address).close();
        } catch (IOException e) {
            throw Failures.of(address, e);
        }
    }
}
