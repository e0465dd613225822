package org.plenum.ifc.bimserver;

import java.util.List;
import java.util.Optional;
import org.bimserver.interfaces.objects.SProject;
import org.bimserver.shared.exceptions.ServiceException;
import org.plenum.problem.Candidates;

/** The projects that a user may see, among which the session's address names one. */
record Projects(Session session, List<SProject> visible) {

    static Projects of(Session session) throws ServiceException {
        return new Projects(session, session.service().getAllProjects(false, true));
    }

    SProject require() {
        return find().orElseThrow(() -> session.refusal("there is no project '" + name()
                + "' that this user may see. Projects: " + Candidates.near(name(), names(visible)) + "."));
    }

    SProject findOrMake(ProjectSchema schema) throws ServiceException {
        Optional<SProject> known = find();
        if (known.isPresent()) {
            return known.get();
        }
        try {
            return session.service().addProject(name(), schema.serverName());
        } catch (ServiceException e) {
            // Someone else may have made it this very moment.
            Optional<SProject> made = of(session).find();
            if (made.isEmpty() && Failures.isRefusal(e)) {
                throw session.refusal("this user sees no such project, and the server will not make it ("
                        + Failures.quote(e) + "). Ask its administrator, or choose another name.");
            }
            return made.orElseThrow(() -> e);
        }
    }

    Optional<SProject> find() {
        Optional<SProject> exact =
                visible.stream().filter(project -> path(project).equals(name())).findFirst();
        List<SProject> named = visible.stream()
                .filter(project -> project.getName().equals(name()))
                .toList();
        if (exact.isEmpty() && named.size() > 1) {
            throw session.refusal(
                    "several subprojects have this name. Write one of: " + Candidates.near(name(), names(named)) + ".");
        }
        return exact.or(() -> named.stream().findFirst());
    }

    private List<String> names(List<SProject> projects) {
        return projects.stream().map(this::path).map(ProjectAddress::escape).toList();
    }

    private String path(SProject project) {
        return visible.stream()
                .filter(parent -> parent.getOid() == project.getParentId())
                .findFirst()
                .map(parent -> path(parent) + "/" + project.getName())
                .orElse(project.getName());
    }

    private String name() {
        return session.address().project();
    }
}
