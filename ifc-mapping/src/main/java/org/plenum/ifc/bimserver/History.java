package org.plenum.ifc.bimserver;

import java.util.List;
import java.util.Optional;
import org.bimserver.interfaces.objects.SProject;
import org.bimserver.shared.exceptions.ServiceException;

/** The revisions of a session's project. */
record History(Session session) {

    Optional<Revision> latest() throws ServiceException {
        Optional<SProject> project = Projects.of(session).find().filter(found -> found.getLastRevisionId() >= 0);
        return project.isEmpty()
                ? Optional.empty()
                : Optional.of(session.revision(project.get().getLastRevisionId(), session.schemaOf(project.get())));
    }

    Revision numbered(int number) throws ServiceException {
        List<Revision> all = of(Projects.of(session).require());
        return all.stream()
                .filter(revision -> revision.number() == number)
                .findFirst()
                .orElseThrow(() -> session.refusal("there is no revision " + number + ". "
                        + (all.isEmpty() ? "The project is empty." : "The latest is " + all.size() + ".")));
    }

    /** Tells whether the revision is this project's, under whatever address it was fetched. */
    boolean has(Revision revision) throws ServiceException {
        Optional<SProject> project = Projects.of(session).find();
        return project.isPresent() && of(project.get()).stream().anyMatch(revision::isSameAs);
    }

    private List<Revision> of(SProject project) throws ServiceException {
        ProjectSchema schema = session.schemaOf(project);
        return session.service().getAllRevisionsOfProject(project.getOid()).stream()
                .map(revision -> session.revision(revision, schema))
                .toList();
    }
}
