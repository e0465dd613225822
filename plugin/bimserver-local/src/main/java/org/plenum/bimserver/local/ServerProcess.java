package org.plenum.bimserver.local;

import static org.plenum.bimserver.local.LocalBimServer.ADMINISTRATOR;
import static org.plenum.bimserver.local.LocalBimServer.HOST;
import static org.plenum.bimserver.local.LocalBimServer.PASSWORD_VARIABLE;

import java.io.IOException;
import java.io.OutputStream;
import java.io.PrintStream;
import java.io.UncheckedIOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Objects;
import javax.activation.DataHandler;
import javax.activation.FileDataSource;
import org.bimserver.BimServer;
import org.bimserver.BimServerConfig;
import org.bimserver.models.log.AccessMethod;
import org.bimserver.models.store.ServerState;
import org.bimserver.plugins.ResourceFetcher;
import org.bimserver.servlets.RootServlet;
import org.bimserver.shared.exceptions.ServiceException;
import org.bimserver.shared.interfaces.SettingsInterface;
import org.bimserver.webservices.ServiceMap;
import org.eclipse.aether.DefaultRepositorySystemSession;
import org.eclipse.jetty.server.Server;
import org.eclipse.jetty.server.handler.ContextHandlerCollection;
import org.eclipse.jetty.servlet.ServletContextHandler;

/** What runs in the server's JVM. The stock launcher would listen on every interface and go online for plug-ins. */
final class ServerProcess {
    private ServerProcess() {}

    /** Takes the home folder, the folder of bundles and a port, and prints the port in use when the server is ready. */
    public static void main(String[] arguments) {
        PrintStream parent = System.out;
        System.setOut(System.err);
        new Thread(ServerProcess::endWithParent, "parent-watch").start();
        try {
            BimServer bimServer = start(Path.of(arguments[0]));
            Server web = serve(bimServer, Integer.parseInt(arguments[2]));
            int port = web.getURI().getPort();
            setUp(bimServer, "http://" + HOST + ":" + port, Path.of(arguments[1]));
            parent.println(port);
            parent.flush();
        } catch (Exception | LinkageError e) {
            e.printStackTrace(System.err);
            Runtime.getRuntime().halt(1);
        }
    }

    /** The system closes our standard input when the parent ends, even if it was killed. */
    private static void endWithParent() {
        try {
            System.in.transferTo(OutputStream.nullOutputStream());
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        } finally {
            Runtime.getRuntime().halt(0);
        }
    }

    private static BimServer start(Path home) throws Exception {
        BimServerConfig config = new BimServerConfig();
        config.setHomeDir(home);
        config.setResourceFetcher(new ResourceFetcher() {});
        config.setClassPath(System.getProperty("java.class.path"));
        config.setStartEmbeddedWebServer(false);
        BimServer bimServer = new BimServer(config);
        ((DefaultRepositorySystemSession) bimServer.getMavenPluginRepository().getSession()).setOffline(true);
        bimServer.start();
        // A failure to start is only logged.
        if (bimServer.getServerInfo().getServerState() != ServerState.NOT_SETUP) {
            throw new IllegalStateException(
                    "BIMserver is " + bimServer.getServerInfo().getServerState());
        }
        return bimServer;
    }

    private static Server serve(BimServer bimServer, int port) throws Exception {
        Server web = new Server(new InetSocketAddress(InetAddress.getByAddress(new byte[] {127, 0, 0, 1}), port));
        web.setHandler(new ContextHandlerCollection(context(bimServer, "/"), context(bimServer, "/bimserver")));
        web.start();
        return web;
    }

    private static ServletContextHandler context(BimServer bimServer, String path) {
        ServletContextHandler context = new ServletContextHandler(ServletContextHandler.SESSIONS);
        context.setContextPath(path);
        context.setAttribute("bimserver", bimServer);
        context.addServlet(RootServlet.class, "/*").setInitOrder(0);
        return context;
    }

    private static void setUp(BimServer bimServer, String url, Path bundles) throws ServiceException, IOException {
        String password = Objects.requireNonNull(System.getenv(PASSWORD_VARIABLE), PASSWORD_VARIABLE);
        ServiceMap anonymous = bimServer.getServiceFactory().get(AccessMethod.INTERNAL);
        anonymous.getAdminInterface().setup(url, "Plenum", "", "", "Administrator", ADMINISTRATOR, password);
        String token = anonymous.getAuthInterface().login(ADMINISTRATOR, password);
        ServiceMap administrator = bimServer.getServiceFactory().get(token, AccessMethod.INTERNAL);

        SettingsInterface settings = administrator.getSettingsInterface();
        settings.setSendConfirmationEmailAfterRegistration(false);
        settings.setServiceRepositoryUrl(url);
        // Every check-in would fail for want of a render engine, and that plug-in downloads a binary.
        settings.setGenerateGeometryOnCheckin(false);
        try (DirectoryStream<Path> jars = Files.newDirectoryStream(bundles, "*.jar")) {
            for (Path jar : jars) {
                DataHandler bundle = new DataHandler(new FileDataSource(jar.toFile()));
                administrator.getPluginInterface().installPluginBundleFromFile(bundle, true, true);
            }
        }
    }
}
