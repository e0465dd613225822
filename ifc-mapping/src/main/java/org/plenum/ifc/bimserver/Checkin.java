package org.plenum.ifc.bimserver;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.util.Optional;
import java.util.concurrent.Future;
import org.bimserver.interfaces.objects.SActionState;
import org.bimserver.interfaces.objects.SLongActionState;
import org.bimserver.interfaces.objects.SLongCheckinActionState;
import org.bimserver.interfaces.objects.SProject;
import org.bimserver.plugins.deserializers.DeserializerErrorCode;
import org.bimserver.shared.exceptions.ServiceException;
import org.plenum.problem.PlenumException;

/** Makes a file a project's next revision: lock, compare, upload, wait, confirm. */
record Checkin(Session session, Upload file, String comment) {
    private static final int MILLIS_BETWEEN_POLLS = 100;

    /** Replaces whatever the project holds. A missing project is made. */
    Revision replace() throws ServiceException, IOException, InterruptedException {
        return run(Optional.empty(), true).orElseThrow();
    }

    /**
     * Returns empty, and changes nothing, unless the base is the latest revision.
     *
     * @param base empty for a project that has no revision, or is missing
     */
    Optional<Revision> after(Optional<Revision> base) throws ServiceException, IOException, InterruptedException {
        return run(base, false);
    }

    /** The same for a service, which knows its project and may not search for it. */
    Optional<Revision> after(Revision base, long projectId, long deserializer)
            throws ServiceException, IOException, InterruptedException {
        return run(Optional.of(base), false, projectId, deserializer);
    }

    private Optional<Revision> run(Optional<Revision> base, boolean regardless)
            throws ServiceException, IOException, InterruptedException {
        long deserializer = session.deserializer(file.schema());
        Projects projects = Projects.of(session);
        SProject project = base.isPresent() ? projects.require() : projects.findOrMake(file.schema());
        requireFit(project, session.schemaOf(project));
        return run(base, regardless, project.getOid(), deserializer);
    }

    private Optional<Revision> run(Optional<Revision> base, boolean regardless, long projectId, long deserializer)
            throws ServiceException, IOException, InterruptedException {
        try (ProjectLock lock = ProjectLock.take(session, projectId, deserializer)) {
            if (!regardless && !isLatest(session, base, lock.project())) {
                return Optional.empty();
            }
            SLongActionState end = await(lock, upload(lock, deserializer));
            if (end.getState() == SActionState.AS_ERROR) {
                throw rejection(end);
            }
            return Optional.of(confirm(end, lock.project(), base));
        }
    }

    private void requireFit(SProject project, ProjectSchema schema) throws ServiceException {
        if (schema != file.schema()) {
            throw session.refusal("the project is " + schema + " and the model is " + file.schema()
                    + ". Name a new project, or one in " + file.schema() + ".");
        }
        // The server would take the lock first, refuse then, and leave the project locked.
        session.requireCheckinRights(project);
    }

    static boolean isLatest(Session session, Optional<Revision> base, SProject project) {
        session.requireNoSubprojects(project);
        return base.isPresent() ? project.getLastRevisionId() == base.get().id() : project.getLastRevisionId() < 0;
    }

    private Future<Long> upload(ProjectLock lock, long deserializer) {
        // The client sends the comment as Latin-1, and the server reads UTF-8.
        String sent = new String(comment.getBytes(UTF_8), ISO_8859_1);
        return Background.start(() ->
                session.client().checkinAsync(lock.projectId(), sent, deserializer, false, file.path(), lock.topic()));
    }

    private SLongActionState await(ProjectLock lock, Future<Long> upload)
            throws ServiceException, InterruptedException {
        while (true) {
            boolean uploadEnded = upload.isDone();
            SLongActionState state = session.client().getRegistry().getProgress(lock.topic());
            if (state != null
                    && (state.getState() == SActionState.FINISHED || state.getState() == SActionState.AS_ERROR)) {
                return state;
            }
            // Once the server reports progress it has the file, even if a proxy has given up on the upload.
            if (state == null && uploadEnded) {
                Background.result(upload, session.address());
                throw noRevision();
            }
            Thread.sleep(MILLIS_BETWEEN_POLLS);
        }
    }

    private PlenumException rejection(SLongActionState end) throws IOException {
        String reason = Failures.quote(
                String.join("; ", end.getErrors()).replace("[" + file.path().getFileName() + "]", ""));
        int code = end instanceof SLongCheckinActionState checkin ? checkin.getDeserializeErrorCode() : 0;
        if (code == DeserializerErrorCode.IO_EXCEPTION.getCode()) {
            return session.failure("the connection broke during the upload (" + reason + "). Try again.");
        }
        if (code > 0 && code != DeserializerErrorCode.INTERNAL_BIMSERVER_ERROR.getCode()) {
            return file.unreadable(reason);
        }
        return session.failure("the check-in failed: " + reason + ". See the server's log.");
    }

    private Revision confirm(SLongActionState end, SProject project, Optional<Revision> base) throws ServiceException {
        if (!(end instanceof SLongCheckinActionState checkin)
                || !project.getRevisions().contains(checkin.getRoid())) {
            throw noRevision();
        }
        Revision made = session.revision(checkin.getRoid(), file.schema());
        // The server's low-level interface makes revisions without asking for the lock.
        if (base.isPresent() && made.number() != base.get().number() + 1) {
            throw session.failure("this change is now revision " + made.number() + ", but revision "
                    + (made.number() - 1) + " came in during the upload and is undone by it. Tell its author.");
        }
        return made;
    }

    private PlenumException noRevision() {
        return session.failure("the server reported success, but the project has no new revision. See its log.");
    }
}
