package org.plenum.ifc.bimserver;

import java.io.InputStream;
import org.bimserver.interfaces.objects.SProject;
import org.bimserver.shared.exceptions.ServiceException;

/**
 * The right to be the next to check into a project. The server ends it with the check-in, and never by itself.
 *
 * @param topic names both the lock and the check-in that is made under it
 */
record ProjectLock(Session session, long projectId, long topic) implements AutoCloseable {
    private static final long FREE = 0;
    private static final long NO_DESERIALIZER = -1;
    private static final int MILLIS_BETWEEN_TRIES = 200;

    /** Takes the lock, waiting for another check-in to end if need be. */
    static ProjectLock take(Session session, long projectId, long deserializer)
            throws ServiceException, InterruptedException {
        long deadline = System.nanoTime() + session.patience().toNanos();
        while (deadline - System.nanoTime() > 0) {
            if (session.service().getProjectByPoid(projectId).getCheckinInProgress() == FREE) {
                try {
                    ProjectLock lock = new ProjectLock(
                            session, projectId, session.service().initiateCheckin(projectId, deserializer));
                    // Of two who ask at once, both can be told yes.
                    if (lock.isHeld()) {
                        return lock;
                    }
                } catch (ServiceException e) {
                    if (!Failures.quote(e).startsWith("Checkin in progress")) {
                        throw e;
                    }
                }
            }
            Thread.sleep(MILLIS_BETWEEN_TRIES);
        }
        throw session.failure("another check-in is in progress. Try again when it has ended; "
                + "one that was abandoned ends when the server restarts.");
    }

    SProject project() throws ServiceException {
        return session.service().getProjectByPoid(projectId);
    }

    boolean isHeld() throws ServiceException {
        return project().getCheckinInProgress() == topic;
    }

    /** Unlocks the project if no check-in did. There is no call for that, but an upload that is refused does it. */
    @Override
    public void close() throws ServiceException {
        if (isHeld()) {
            try {
                session.client()
                        .checkinAsync(
                                projectId,
                                "",
                                NO_DESERIALIZER,
                                false,
                                0,
                                "unlock",
                                InputStream.nullInputStream(),
                                topic);
            } catch (ServiceException expected) {
                if (isHeld()) {
                    throw expected;
                }
            }
        }
        session.forget(topic);
    }
}
