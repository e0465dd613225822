package org.plenum.ifc.bimserver;

import java.net.URI;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Optional;
import org.bimserver.interfaces.objects.SProject;
import org.bimserver.interfaces.objects.SRevision;
import org.bimserver.plugins.services.BimServerClientInterface;
import org.bimserver.shared.exceptions.ServiceException;
import org.plenum.problem.PlenumException;

/**
 * The revision for which a server has called a service, as that service may use it. Its token can list nothing, and can
 * attach files to this revision alone. No method here parses a model, since they run in the server's own heap.
 */
public final class NewRevision {
    private static final String MARK = "Plenum recalculated revision ";
    private static final Duration WAIT_FOR_LOCK = Duration.ofMinutes(10);

    private final Session session;
    private final SRevision stored;
    private final ProjectSchema schema;

    private NewRevision(Session session, SRevision stored, ProjectSchema schema) {
        this.session = session;
        this.stored = stored;
        this.schema = schema;
    }

    /** Takes the client and the revision's id that the server hands to a service. */
    public static NewRevision of(BimServerClientInterface client, URI server, long id) throws ServiceException {
        SRevision stored = client.getServiceInterface().getRevision(id);
        SProject project = client.getServiceInterface().getProjectByPoid(stored.getProjectId());
        long user = client.getAuthInterface().getLoggedInUser().getOid();
        Session session = new Session(client, user, new ProjectAddress(server, project.getName()), WAIT_FOR_LOCK);
        return new NewRevision(session, stored, session.schemaOf(project));
    }

    public Revision revision() {
        return session.revision(stored, schema);
    }

    /** Tells whether the plug-in made it. The server knows that only of the very service that did. */
    public boolean isPlenums() {
        return isPlenums(stored);
    }

    static boolean isPlenums(SRevision revision) {
        return revision.getServiceId() >= 0
                && String.valueOf(revision.getComment()).startsWith(MARK);
    }

    public boolean isLatest() {
        return session.run(() -> Checkin.isLatest(
                session, Optional.of(revision()), session.service().getProjectByPoid(stored.getProjectId())));
    }

    public void pull(Path file) {
        session.run(() -> {
            long serializer =
                    session.service().getSerializerByName(schema.pluginName()).getOid();
            return new Download(session).to(file, revision(), serializer);
        });
    }

    /**
     * Checks in the revision after this one. Returns empty, and changes nothing, if someone else has done so.
     *
     * @param prepared a file that {@link UploadCopy} wrote
     */
    public Optional<Revision> follow(Path prepared, String summary) {
        String comment = MARK + stored.getId() + ". " + summary;
        return session.run(() -> {
            long deserializer =
                    session.service().getDeserializerByName(schema.pluginName()).getOid();
            return new Checkin(session, new Prepared(session, prepared, schema), comment)
                    .after(revision(), stored.getProjectId(), deserializer);
        });
    }

    /** Attaches a report, and the same for programs if there is that. */
    public void attach(ServiceReport report, Optional<byte[]> json) {
        session.run(() -> new Attachments(session, stored.getOid()).add(report, json));
    }

    private record Prepared(Session session, Path path, ProjectSchema schema) implements Upload {
        @Override
        public PlenumException unreadable(String complaint) {
            return session.failure("the server cannot read the changed model: " + complaint + ".");
        }
    }
}
