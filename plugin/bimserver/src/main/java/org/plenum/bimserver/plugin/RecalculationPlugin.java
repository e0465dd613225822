package org.plenum.bimserver.plugin;

import java.net.URI;
import java.nio.file.Path;
import java.util.concurrent.Semaphore;
import org.bimserver.interfaces.objects.SObjectType;
import org.bimserver.plugins.PluginConfiguration;
import org.bimserver.plugins.PluginContext;
import org.bimserver.plugins.services.AbstractModifyRevisionService;
import org.bimserver.plugins.services.BimServerClientInterface;
import org.bimserver.shared.exceptions.PluginException;
import org.bimserver.shared.exceptions.ServiceException;
import org.plenum.ifc.bimserver.NewRevision;

/** What the server loads. It calls this on a new thread for each revision. */
public final class RecalculationPlugin extends AbstractModifyRevisionService {
    /** One worker at a time, so that the limit on its memory is the limit on all. */
    private final Semaphore turn = new Semaphore(1, true);

    /** For the server. */
    public RecalculationPlugin() {}

    @Override
    public void init(PluginContext context, PluginConfiguration settings) throws PluginException {
        super.init(context, settings);
        // A server that was killed may have left a job.
        Job.delete(context.getTempDir());
    }

    @Override
    public void newRevision(
            RunningService running,
            BimServerClientInterface client,
            long projectId,
            long revisionId,
            String userToken,
            long serviceId,
            SObjectType settings)
            throws ServiceException, InterruptedException {
        PluginContext context = getPluginContext();
        NewRevision revision =
                NewRevision.of(client, URI.create(context.getBasicServerInfo().getSiteAddress()), revisionId);
        if (revision.isPlenums()) {
            return;
        }
        Path libraries = context.getRootPath().resolve("lib");
        turn.acquire();
        try {
            new Response(revision, libraries, context.getTempDir()).give();
        } finally {
            turn.release();
        }
    }
}
