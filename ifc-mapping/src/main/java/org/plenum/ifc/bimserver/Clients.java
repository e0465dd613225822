package org.plenum.ifc.bimserver;

import java.io.IOException;
import java.lang.reflect.InvocationHandler;
import java.lang.reflect.Proxy;
import java.net.URI;
import java.time.Duration;
import java.util.List;
import org.apache.http.HttpRequest;
import org.apache.http.HttpResponse;
import org.apache.http.HttpStatus;
import org.apache.http.client.HttpResponseException;
import org.apache.http.client.config.RequestConfig;
import org.apache.http.client.protocol.HttpClientContext;
import org.apache.http.impl.client.CloseableHttpClient;
import org.apache.http.impl.client.HttpClients;
import org.apache.http.protocol.HttpContext;
import org.bimserver.client.BimServerClient;
import org.bimserver.client.json.JsonChannel;
import org.bimserver.client.json.JsonSocketReflectorFactory;
import org.bimserver.shared.interfaces.AuthInterface;
import org.bimserver.shared.interfaces.NotificationRegistryInterface;
import org.bimserver.shared.interfaces.PluginInterface;
import org.bimserver.shared.interfaces.PublicInterface;
import org.bimserver.shared.interfaces.ServiceInterface;
import org.bimserver.shared.meta.SService;
import org.bimserver.shared.meta.SServicesMap;
import org.bimserver.shared.reflector.KeyValuePair;
import org.bimserver.shared.reflector.Reflector;
import org.bimserver.shared.reflector.ReflectorFactory;

/**
 * Puts the official client together from its parts. Its own factory sets no timeouts, and spends seconds on loading
 * both IFC schemas and compiling stubs, none of which a file transfer needs.
 */
final class Clients {
    private static final List<Class<? extends PublicInterface>> INTERFACES = List.of(
            ServiceInterface.class, AuthInterface.class, PluginInterface.class, NotificationRegistryInterface.class);

    private Clients() {}

    static CloseableHttpClient http(Duration patience) {
        int millis = Math.toIntExact(patience.toMillis());
        RequestConfig call = RequestConfig.custom()
                .setConnectTimeout(millis)
                .setSocketTimeout(millis)
                .setAuthenticationEnabled(false)
                .build();
        // An upload is answered only when the check-in ends, so the calls beside it watch the server instead.
        RequestConfig upload = RequestConfig.copy(call).setSocketTimeout(0).build();
        return HttpClients.custom()
                .useSystemProperties()
                .setDefaultRequestConfig(call)
                .addInterceptorFirst((HttpRequest request, HttpContext context) -> {
                    if (request.getRequestLine().getUri().endsWith("/upload")) {
                        HttpClientContext.adapt(context).setRequestConfig(upload);
                    }
                })
                .addInterceptorFirst(Clients::requireSuccess)
                .disableAutomaticRetries()
                .disableRedirectHandling()
                .disableCookieManagement()
                .build();
    }

    /** The client takes some failed requests for successes. */
    private static void requireSuccess(HttpResponse response, HttpContext context) throws IOException {
        int status = response.getStatusLine().getStatusCode();
        if (status != HttpStatus.SC_OK) {
            throw new HttpResponseException(status, response.getStatusLine().getReasonPhrase());
        }
    }

    static BimServerClient bimServer(URI server, CloseableHttpClient http) {
        SServicesMap services = new SServicesMap();
        INTERFACES.forEach(type -> services.add(new SService(services, null, type)));
        services.initialize();
        JsonChannel channel = new JsonChannel(
                http, new Stubs(services), new JsonSocketReflectorFactory(services, http), server + "/json", services);
        return new BimServerClient(null, server.toString(), services, channel);
    }

    private record Stubs(SServicesMap services) implements ReflectorFactory {
        @Override
        public <T extends PublicInterface> T createReflector(Class<T> type, Reflector wire) {
            SService service = services.getBySimpleName(type.getSimpleName());
            InvocationHandler handler = (proxy, method, values) -> {
                KeyValuePair[] arguments = new KeyValuePair[method.getParameterCount()];
                for (int i = 0; i < arguments.length; i++) {
                    String name =
                            service.getSMethod(method.getName()).getParameter(i).getName();
                    arguments[i] = new KeyValuePair(name, values[i]);
                }
                return wire.callMethod(type.getSimpleName(), method.getName(), method.getReturnType(), arguments);
            };
            return type.cast(Proxy.newProxyInstance(type.getClassLoader(), new Class<?>[] {type}, handler));
        }

        @Override
        public <T extends PublicInterface, K extends PublicInterface> Reflector createReflector(Class<K> type, T own) {
            throw new UnsupportedOperationException("Only a server answers calls.");
        }
    }
}
