package org.plenum.function;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.net.ConnectException;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.nio.charset.StandardCharsets;
import java.time.Duration;
import java.util.Objects;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import org.plenum.problem.InputException;
import org.plenum.problem.Location;
import org.plenum.problem.OutsideException;
import org.plenum.text.Numbers;

/** One request to a maker's service, limited in time and size. Redirects are not followed. */
final class WebCall {
    private static final int MOST_KILOBYTES = 64;
    private static final int EXCERPT = 120;
    private static final HttpClient CLIENT = HttpClient.newBuilder()
            .followRedirects(HttpClient.Redirect.NEVER)
            .version(HttpClient.Version.HTTP_1_1)
            .build();

    private WebCall() {}

    static String get(URI request, Location where, Duration timeout) {
        ByteArrayOutputStream body = new ByteArrayOutputStream();
        int status = send(request, body, where, timeout);
        String text = body.toString(StandardCharsets.UTF_8).strip();
        if (status == 200) {
            return text;
        }
        if (status == 400 || status == 422) {
            throw new InputException(where, "the service refuses this state: " + excerpt(text));
        }
        throw new OutsideException(
                where,
                status / 100 == 3
                        ? "the service redirects elsewhere, which Plenum does not follow. Ask its maker for a newer catalogue."
                        : "the service failed with HTTP status " + status + ".");
    }

    /** Shortens a stranger's text, and takes out what could steer a terminal. */
    static String excerpt(String text) {
        String plain = text.replaceAll("\\p{Cc}+", " ");
        return plain.length() > EXCERPT ? plain.substring(0, EXCERPT) + "..." : plain;
    }

    private static int send(URI address, ByteArrayOutputStream body, Location where, Duration timeout) {
        CompletableFuture<HttpResponse<Void>> tooLong = new CompletableFuture<>();
        CompletableFuture<HttpResponse<Void>> call = CLIENT.sendAsync(
                HttpRequest.newBuilder(address).header("Accept", "text/plain").build(),
                HttpResponse.BodyHandlers.ofByteArrayConsumer(chunk -> chunk.ifPresent(bytes -> {
                    if (body.size() + bytes.length > MOST_KILOBYTES << 10) {
                        tooLong.completeExceptionally(
                                new IOException("its answer is longer than " + MOST_KILOBYTES + " KB"));
                    } else {
                        body.writeBytes(bytes);
                    }
                })));
        try {
            // Both the limit and the call can end the wait; a complete answer may still have been too long.
            CompletableFuture.anyOf(tooLong, call).get(timeout.toMillis(), TimeUnit.MILLISECONDS);
            return (tooLong.isDone() ? tooLong : call).get().statusCode();
        } catch (TimeoutException e) {
            throw new OutsideException(
                    where,
                    "the service did not answer within " + Numbers.exact(timeout.toMillis() / 1000.0) + " s.",
                    e);
        } catch (ExecutionException e) {
            Throwable cause = Objects.requireNonNullElse(e.getCause(), e);
            String reason = cause instanceof ConnectException
                    ? "it cannot be reached"
                    : excerpt(Objects.requireNonNullElse(cause.getMessage(), "the connection broke"));
            throw new OutsideException(where, "the service failed: " + reason + ".", e);
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw new OutsideException(where, "the call was interrupted.", e);
        } finally {
            call.cancel(true);
        }
    }
}
