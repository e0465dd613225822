package org.plenum.ifc.bimserver;

import com.fasterxml.jackson.core.JacksonException;
import java.io.IOException;
import java.io.InterruptedIOException;
import java.net.ConnectException;
import java.net.UnknownHostException;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import javax.net.ssl.SSLException;
import org.apache.http.ProtocolException;
import org.apache.http.client.HttpResponseException;
import org.bimserver.shared.exceptions.DefaultErrorCode;
import org.bimserver.shared.exceptions.ServiceException;
import org.bimserver.shared.exceptions.UserException;
import org.plenum.problem.OutsideException;

/** Puts what the client throws into a user's words. It reports a broken connection as the user's mistake. */
final class Failures {
    private Failures() {}

    /** Tells whether the server itself answered, and said no. */
    static boolean isRefusal(Exception failure) {
        return failure instanceof UserException && isAnswer(failure);
    }

    /** Tells whether the server itself answered, with a refusal or a fault of its own. */
    static boolean isAnswer(Exception failure) {
        return failure instanceof ServiceException answer
                && answer.getCause() == null
                && answer.getErrorCode() != DefaultErrorCode.HTTP_CONNECTION_REFUSED;
    }

    static OutsideException of(ProjectAddress address, Exception failure) {
        if (failure instanceof InterruptedException) {
            Thread.currentThread().interrupt();
            return new OutsideException(address.location(), "the transfer was interrupted.", failure);
        }
        return new OutsideException(address.location(), describe(failure), failure);
    }

    /** Returns the server's words as one line, without a closing full stop. */
    static String quote(Throwable failure) {
        return quote(Objects.requireNonNullElse(
                failure.getMessage(), failure.getClass().getSimpleName()));
    }

    static String quote(String words) {
        String line = words.replaceAll("[\\s\\p{Cntrl}]+", " ").strip().replaceAll("\\.$", "");
        return line.length() > 300 ? line.substring(0, 300) + "..." : line;
    }

    private static String describe(Exception failure) {
        if (has(failure, UnknownHostException.class)) {
            return "the host is unknown. Check its name and your network.";
        }
        if (has(failure, ConnectException.class)) {
            return "the server cannot be reached. Check that it is running, and the host and the port.";
        }
        if (has(failure, InterruptedIOException.class)) {
            return "the server does not answer. Try again later, or give it more seconds in " + Environment.TIMEOUT
                    + ".";
        }
        Optional<SSLException> tls = find(failure, SSLException.class);
        if (tls.isPresent()) {
            return "no secure connection could be made (" + quote(tls.get())
                    + "). Check that the server speaks HTTPS and that Java trusts its certificate.";
        }
        Optional<Integer> status = find(failure, HttpResponseException.class).map(HttpResponseException::getStatusCode);
        if (status.isPresent() && status.get() >= 500) {
            return "the server failed with HTTP status " + status.get() + ". Try again later, or see its log.";
        }
        if (status.isPresent() || isForeignAnswer(failure)) {
            return "what answers there is not a BIMserver"
                    + status.map(code -> " (HTTP status " + code + ")").orElse("")
                    + ". Check http or https, the port, and the path before the project's name.";
        }
        return find(failure, IOException.class)
                .map(broken -> "the connection broke (" + quote(broken) + "). Try again.")
                .orElseGet(() -> "the server says: " + quote(failure) + ".");
    }

    private static boolean isForeignAnswer(Exception failure) {
        // The client trips over JSON of another shape with a runtime exception.
        return has(failure, JacksonException.class)
                || has(failure, ProtocolException.class)
                || (failure instanceof ServiceException && has(failure, RuntimeException.class));
    }

    private static boolean has(Exception failure, Class<? extends Throwable> type) {
        return find(failure, type).isPresent();
    }

    private static <T extends Throwable> Optional<T> find(Exception failure, Class<T> type) {
        return Stream.<Throwable>iterate(failure, Objects::nonNull, Throwable::getCause)
                .filter(type::isInstance)
                .map(type::cast)
                .findFirst();
    }
}
