package org.plenum.ifc.bimserver;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.bimserver.interfaces.objects.SAccessMethod;
import org.bimserver.interfaces.objects.SInternalServicePluginConfiguration;
import org.bimserver.interfaces.objects.SProject;
import org.bimserver.interfaces.objects.SRevision;
import org.bimserver.interfaces.objects.SService;
import org.bimserver.interfaces.objects.STrigger;
import org.bimserver.shared.exceptions.ServiceException;

/** Plenum's plug-in as a service of one project. It comes from {@link RemoteProject#recalculation}. */
public final class RecalculationService {
    /** As in the bundle's plugin.xml. */
    private static final String NAME = "Plenum recalculation";

    private final Session session;

    RecalculationService(Session session) {
        this.session = session;
    }

    /**
     * How things stand.
     *
     * @param revision the latest one that the plug-in did not make itself, unless the project is empty
     * @param report the last one on that revision, unless it is still to come
     */
    public record Status(boolean isOn, Optional<Revision> revision, Optional<ServiceReport> report) {}

    /** Has every new revision recalculated in this user's name, and the latest one now. It does not wait for that. */
    public Status switchOn() {
        return session.run(() -> {
            SProject project = project();
            session.requireCheckinRights(project);
            if (services(project).isEmpty()) {
                add(project);
            }
            Status before = status(project());
            if (project.getLastRevisionId() >= 0) {
                long service = services(project()).get(0).getOid();
                session.service().triggerNewRevision(project.getLastRevisionId(), service);
            }
            return before;
        });
    }

    /** The revisions and their reports stay. */
    public Status switchOff() {
        return session.run(() -> {
            SProject project = project();
            session.requireCheckinRights(project);
            for (SService service : services(project)) {
                session.service().deleteService(service.getOid());
            }
            return status(project());
        });
    }

    public Status status() {
        return session.run(() -> status(project()));
    }

    private Status status(SProject project) throws ServiceException {
        ProjectSchema schema = session.schemaOf(project);
        Optional<SRevision> last = session.service().getAllRevisionsOfProject(project.getOid()).stream()
                .filter(revision -> !NewRevision.isPlenums(revision))
                .max(Comparator.comparing(SRevision::getId));
        return new Status(
                !services(project).isEmpty(),
                last.map(revision -> session.revision(revision, schema)),
                last.isEmpty()
                        ? Optional.empty()
                        : new Attachments(session, last.get().getOid()).latest());
    }

    private SProject project() throws ServiceException {
        return Projects.of(session).require();
    }

    private List<SService> services(SProject project) throws ServiceException {
        List<SService> ours = new ArrayList<>();
        for (long id : project.getServices()) {
            SService service = session.service().getService(id);
            if (NAME.equals(service.getServiceName())) {
                ours.add(service);
            }
        }
        return ours;
    }

    private void add(SProject project) throws ServiceException {
        session.requireNoSubprojects(project);
        SInternalServicePluginConfiguration plugin =
                session.client().getPluginInterface().getAllInternalServices(true).stream()
                        .filter(installed -> NAME.equals(installed.getName()))
                        .findFirst()
                        .orElseThrow(() -> session.failure("the server has no service '" + NAME + "' for this user. "
                                + "Have its administrator install plenum-bimserver.jar for all users."));
        SService service = new SService();
        service.setName(NAME);
        service.setServiceName(NAME);
        service.setDescription(plugin.getDescription());
        service.setServiceIdentifier(Long.toString(plugin.getOid()));
        service.setNotificationProtocol(SAccessMethod.INTERNAL);
        service.setTrigger(STrigger.NEW_REVISION);
        service.setReadRevision(true);
        service.setWriteRevisionId(project.getOid());
        session.service().addLocalServiceToProject(project.getOid(), service, plugin.getOid());
    }
}
