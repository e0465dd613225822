package org.plenum.cli.bimserver;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.UUID;
import org.plenum.bimserver.local.LocalBimServer;

/** The one real BIMserver of a test run. It ends with the tests' JVM. Its calls bypass Plenum and the client. */
public final class TestServer {
    private static final ObjectMapper JSON = new ObjectMapper();
    private static final HttpClient HTTP =
            HttpClient.newBuilder().version(HttpClient.Version.HTTP_1_1).build();
    private static final LocalBimServer SERVER = start();
    private static final String TOKEN = logIn();

    private TestServer() {}

    static URI url() {
        return SERVER.url();
    }

    public static Path home() {
        return SERVER.home();
    }

    public static String address(String project) {
        return "bimserver+" + url() + "/" + project;
    }

    public static Map<String, String> administrator() {
        return login(SERVER.user(), SERVER.password());
    }

    public static Map<String, String> login(String user, String password) {
        return Map.of("PLENUM_BIMSERVER_USER", user, "PLENUM_BIMSERVER_PASSWORD", password);
    }

    /** Makes a user who is no administrator, and returns their login. */
    public static Map<String, String> member(String name, String project) {
        String password = UUID.randomUUID().toString();
        JsonNode user = call(
                "ServiceInterface.addUserWithPassword",
                Map.of(
                        "username",
                        name,
                        "password",
                        password,
                        "name",
                        name,
                        "type",
                        "USER",
                        "selfRegistration",
                        false,
                        "resetUrl",
                        ""));
        call("ServiceInterface.addUserToProject", Map.of("uoid", user.get("oid").asLong(), "poid", projectId(project)));
        return login(name, password);
    }

    static String token() {
        return TOKEN;
    }

    public static Optional<JsonNode> project(String name) {
        JsonNode named = call("ServiceInterface.getProjectsByName", Map.of("name", name));
        return named.isEmpty() ? Optional.empty() : Optional.of(named.get(0));
    }

    static long projectId(String name) {
        return project(name).orElseThrow().get("oid").asLong();
    }

    public static int revisions(String name) {
        return project(name).orElseThrow().get("revisions").size();
    }

    public static boolean isLocked(String name) {
        return project(name).orElseThrow().get("checkinInProgress").asLong() != 0;
    }

    public static JsonNode call(String method, Map<String, ?> parameters) {
        return call(Map.of("token", TOKEN), method, parameters);
    }

    private static JsonNode call(Map<String, ?> login, String method, Map<String, ?> parameters) {
        String[] name = method.split("\\.");
        Map<String, Object> body = new HashMap<>(login);
        body.put("request", Map.of("interface", name[0], "method", name[1], "parameters", parameters));
        try {
            HttpRequest request = HttpRequest.newBuilder(url().resolve("/json"))
                    .POST(HttpRequest.BodyPublishers.ofByteArray(JSON.writeValueAsBytes(body)))
                    .build();
            byte[] answer =
                    HTTP.send(request, HttpResponse.BodyHandlers.ofByteArray()).body();
            JsonNode response = JSON.readTree(answer).get("response");
            assertThat(response.get("exception")).as(method).isNull();
            return response.get("result");
        } catch (IOException | InterruptedException e) {
            throw new IllegalStateException(method, e);
        }
    }

    private static String logIn() {
        return call(Map.of(), "AuthInterface.login", Map.of("username", SERVER.user(), "password", SERVER.password()))
                .asText();
    }

    private static LocalBimServer start() {
        try {
            // Below target, so that the server's log is there to read after a failure.
            return LocalBimServer.start(Files.createTempDirectory(Path.of("target"), "bimserver"), 0);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
