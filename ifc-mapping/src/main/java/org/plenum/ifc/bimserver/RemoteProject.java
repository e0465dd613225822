package org.plenum.ifc.bimserver;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.Future;
import org.apache.http.impl.client.CloseableHttpClient;
import org.plenum.problem.OutsideException;

/**
 * A project on a BIMserver.
 *
 * <pre>{@code
 * try (RemoteProject project = RemoteProject.open(ProjectAddress.parse(address), System.getenv())) {
 *     Revision base = project.pull(file);
 *     // edit the file
 *     project.push(file, "Place radiators", base);
 * }
 * }</pre>
 */
public final class RemoteProject implements AutoCloseable {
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
        if (RemoteProject.class.getResource("/org/bimserver/client/BimServerClient.class") == null) {
            throw new OutsideException(
                    address.location(),
                    "BIMserver's client is not installed. Add the libraries of org.plenum:plenum-bimserver-client, "
                            + "or work with a file.");
        }
        return new RemoteProject(address, Environment.read(environment, address.location()));
    }

    /** Writes the latest revision to an {@code .ifc} or {@code .ifczip} file. */
    public Revision pull(Path file) {
        Session open = Background.result(session, address);
        return open.run(() -> new Download(open).to(file));
    }

    /** Makes a file the latest revision, whatever the project holds. A missing project is made in the file's schema. */
    public Revision push(Path file, String comment) {
        return push(file, comment, Optional.empty());
    }

    /** Makes a file the revision after {@code base}, and refuses if someone else has checked one in since. */
    public Revision push(Path file, String comment, Revision base) {
        return push(file, comment, Optional.of(base));
    }

    private Revision push(Path file, String comment, Optional<Revision> base) {
        try (UploadFile upload = UploadFile.of(file)) {
            Session open = Background.result(session, address);
            return open.run(() -> new Checkin(open, upload, comment).run(base));
        }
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
