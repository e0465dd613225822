package org.plenum.cli;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.stream.Stream;

/** {@code plenum serve}, running inside the test's own JVM until it is closed. */
public final class Serving implements AutoCloseable {
    private final CompletableFuture<String> printed = new CompletableFuture<>();
    private final StringWriter errors = new StringWriter();
    private final Thread thread;

    public Serving(Object... arguments) {
        this(Map.of(), arguments);
    }

    public Serving(Map<String, String> environment, Object... arguments) {
        StringWriter out = new StringWriter() {
            @Override
            public void flush() {
                if (!toString().isBlank()) {
                    printed.complete(toString());
                }
            }
        };
        String[] words = Stream.concat(
                        Stream.of("serve", "--json"), Stream.of(arguments).map(Object::toString))
                .toArray(String[]::new);
        thread = new Thread(() -> {
            Plenum.run(new Terminal(new PrintWriter(out), new PrintWriter(errors), environment), words);
            printed.completeExceptionally(new AssertionError(errors.toString()));
        });
        thread.start();
    }

    public URI address() {
        return URI.create(
                new Run(0, printed.join(), "").json().required("address").asText());
    }

    /** Gets a route below {@code api}, or posts to it if there is a body. */
    public HttpResponse<String> call(String route, String... body) throws IOException, InterruptedException {
        HttpRequest.Builder request = HttpRequest.newBuilder(address().resolve("api/" + route));
        Stream.of(body).map(HttpRequest.BodyPublishers::ofString).forEach(request::POST);
        return HttpClient.newBuilder()
                .proxy(HttpClient.Builder.NO_PROXY)
                .build()
                .send(request.build(), HttpResponse.BodyHandlers.ofString());
    }

    public String errors() {
        return errors.toString();
    }

    @Override
    public void close() {
        thread.interrupt();
        try {
            thread.join();
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        }
    }
}
