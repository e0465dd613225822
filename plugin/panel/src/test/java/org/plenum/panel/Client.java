package org.plenum.panel;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import org.plenum.report.Json;

/** Calls a panel that a test has started. Paths are such as {@code api/model}; a body is JSON, or what Json writes. */
public record Client(Panel panel) {
    public static final Path ROOT = Path.of(System.getProperty("plenum.root"));
    public static final Path CATALOGUES = ROOT.resolve("test-models/catalogues");

    private static final HttpClient HTTP = HttpClient.newBuilder()
            .version(HttpClient.Version.HTTP_1_1)
            .proxy(HttpClient.Builder.NO_PROXY)
            .build();
    private static final ObjectMapper JSON = new ObjectMapper();

    /** An answer. */
    public record Answer(HttpResponse<byte[]> response) {
        public int status() {
            return response.statusCode();
        }

        public String header(String name) {
            return response.headers().firstValue(name).orElse("");
        }

        public String text() {
            return new String(response.body(), StandardCharsets.UTF_8);
        }

        /** Returns the bytes of an answer that must be a success. */
        public byte[] bytes() {
            assertThat(status()).as(this::text).isEqualTo(200);
            return response.body();
        }

        /** Returns the JSON of an answer that must be a success. */
        public JsonNode json() {
            return parse(bytes());
        }

        /** Returns the message of an answer that must have this status. */
        public String error(int expected) {
            assertThat(status()).as(this::text).isEqualTo(expected);
            return parse(response.body()).required("error").asText();
        }

        private static JsonNode parse(byte[] json) {
            try {
                return JSON.readTree(json);
            } catch (IOException e) {
                throw new UncheckedIOException(e);
            }
        }
    }

    public Answer get(String path) {
        return send(request(path));
    }

    public Answer post(String path, Object body) {
        String json = body instanceof String text ? text : Json.compact(body);
        return send(request(path).POST(HttpRequest.BodyPublishers.ofString(json)));
    }

    public HttpRequest.Builder request(String path) {
        return HttpRequest.newBuilder(
                path.startsWith("/") ? panel.address().resolve(path) : URI.create(panel.address() + path));
    }

    public Answer send(HttpRequest.Builder request) {
        try {
            Answer answer = new Answer(HTTP.send(request.build(), HttpResponse.BodyHandlers.ofByteArray()));
            if (answer.status() == 200 && answer.header("Content-Type").startsWith("application/json")) {
                Description.check(answer.response().request(), answer.json());
            }
            return answer;
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw new AssertionError(e);
        }
    }
}
