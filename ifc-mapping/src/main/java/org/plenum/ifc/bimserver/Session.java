package org.plenum.ifc.bimserver;

import java.io.IOException;
import java.time.Duration;
import java.util.List;
import org.bimserver.client.BimServerClient;
import org.bimserver.interfaces.objects.SPluginConfiguration;
import org.bimserver.interfaces.objects.SProject;
import org.bimserver.interfaces.objects.SRevision;
import org.bimserver.plugins.services.BimServerClientInterface;
import org.bimserver.shared.AuthenticationInfo;
import org.bimserver.shared.ChannelConnectionException;
import org.bimserver.shared.TokenAuthentication;
import org.bimserver.shared.UserTokenAuthentication;
import org.bimserver.shared.exceptions.ServiceException;
import org.bimserver.shared.interfaces.ServiceInterface;
import org.plenum.problem.InputException;
import org.plenum.problem.OutsideException;

/** A client that is logged in, and the project that it was opened for. */
record Session(BimServerClientInterface client, long userId, ProjectAddress address, Duration patience) {

    static Session logIn(BimServerClient client, ProjectAddress address, Environment environment) {
        try {
            return new Session(client, logIn(client, environment.credentials()), address, environment.patience());
        } catch (ServiceException | ChannelConnectionException e) {
            boolean byToken = environment.credentials() instanceof TokenAuthentication;
            // The client passes a bad token on as the server's own fault.
            if (!(byToken ? Failures.isAnswer(e) : Failures.isRefusal(e))) {
                throw Failures.of(address, e);
            }
            String problem = byToken
                    ? "the server refuses the token. Check " + Environment.TOKEN + "; it may have expired."
                    : "the server refuses the login (" + Failures.quote(e) + "). Check " + Environment.USER + " and "
                            + Environment.PASSWORD + ".";
            throw new InputException(address.location(), problem, e);
        }
    }

    private static long logIn(BimServerClient client, AuthenticationInfo credentials)
            throws ServiceException, ChannelConnectionException {
        try {
            client.getChannel().connect(client);
            client.setAuthentication(credentials);
            return client.getAuthInterface().getLoggedInUser().getOid();
        } catch (ServiceException e) {
            // A token is either that of a login, or the lasting one on a user's page.
            if (credentials instanceof TokenAuthentication token && Failures.isAnswer(e)) {
                client.setToken(null);
                return logIn(client, new UserTokenAuthentication(token.getToken()));
            }
            throw e;
        }
    }

    ServiceInterface service() {
        return client.getServiceInterface();
    }

    long serializer(ProjectSchema schema) throws ServiceException {
        return plugin(client.getPluginInterface().getAllSerializers(true), schema, "serializer");
    }

    long deserializer(ProjectSchema schema) throws ServiceException {
        return plugin(client.getPluginInterface().getAllDeserializers(true), schema, "deserializer");
    }

    private long plugin(List<? extends SPluginConfiguration> enabled, ProjectSchema schema, String kind) {
        return enabled.stream()
                .filter(plugin -> schema.pluginName().equals(plugin.getName()))
                .findFirst()
                .orElseThrow(() -> failure("the server has no " + kind + " '" + schema.pluginName()
                        + "' for this user. Have its administrator install and enable the IfcPlugins bundle."))
                .getOid();
    }

    ProjectSchema schemaOf(SProject project) {
        return ProjectSchema.ofProject(project.getSchema())
                .orElseThrow(() -> refusal(
                        "the project's schema is " + project.getSchema() + ". Plenum transfers IFC2X3 and IFC4."));
    }

    void requireCheckinRights(SProject project) throws ServiceException {
        if (!service().userHasCheckinRights(userId, project.getOid())) {
            throw refusal("this user may not check into the project. Ask its administrator.");
        }
    }

    void requireNoSubprojects(SProject project) {
        if (!project.getSubProjects().isEmpty()) {
            throw refusal("this project's model includes its subprojects', so checking it in would double them. "
                    + "Name a subproject.");
        }
    }

    Revision revision(long id, ProjectSchema schema) throws ServiceException {
        return revision(service().getRevision(id), schema);
    }

    Revision revision(SRevision revision, ProjectSchema schema) {
        return new Revision(
                address,
                revision.getId(),
                revision.getOid(),
                schema.name(),
                revision.getDate().toInstant());
    }

    /** Lets the server drop what it keeps of a transfer that has ended. */
    void forget(long topic) {
        try {
            service().cleanupLongAction(topic);
        } catch (ServiceException e) {
            // A transfer that is done must not be reported as failed.
            System.getLogger(Session.class.getName()).log(System.Logger.Level.DEBUG, "Topic " + topic + " stays", e);
        }
    }

    InputException refusal(String problem) {
        return new InputException(address.location(), problem);
    }

    OutsideException failure(String problem) {
        return new OutsideException(address.location(), problem);
    }

    /** Runs calls to the server, and turns what they throw into a message. */
    <T> T run(Calls<T> calls) {
        try {
            return calls.run();
        } catch (ServiceException | IOException | InterruptedException e) {
            throw Failures.of(address, e);
        }
    }

    @FunctionalInterface
    interface Calls<T> {
        T run() throws ServiceException, IOException, InterruptedException;
    }
}
