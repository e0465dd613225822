package org.plenum.ifc.bimserver;

import java.util.List;
import java.util.Optional;
import org.bimserver.interfaces.objects.SProject;
import org.bimserver.shared.exceptions.ServiceException;

/** The revisions of a session's project. */
record History(Session session) {

    Optional<Revision> latest() throws ServiceException {
        Projects projects = Projects.of(session);
        Optional<SProject> project = projects.find().filter(found -> found.getLastRevisionId() >= 0);
        return project.isEmpty()
                ? Optional.empty()
                : Optional.of(session.revision(project.get().getLastRevisionId(), projects.schemaOf(project.get())));
    }

    Revision numbered(int number) throws ServiceException {
        Projects projects = Projects.of(session);
        List<Revision> all = of(projects.require(), projects);
        return all.stream()
                .filter(revision -> revision.number() == number)
                .findFirst()
                .orElseThrow(() -> session.refusal("there is no revision " + number + ". "
                        + (all.isEmpty() ? "The project is empty." : "The latest is " + all.size() + ".")));
    }

    /** Tells whether the revision is this project's, under whatever address it was fetched. */
    boolean has(Revision revision) throws ServiceException {
        Projects projects = Projects.of(session);
        Optional<SProject> project = projects.find();
        return project.isPresent() && of(project.get(), projects).stream().anyMatch(revision::isSameAs);
    }

    private List<Revision> of(SProject project, Projects projects) throws ServiceException {
        ProjectSchema schema = projects.schemaOf(project);
        return session.service().getAllRevisionsOfProject(project.getOid()).stream()
                .map(revision -> session.revision(revision, schema))
                .toList();
    }
}
