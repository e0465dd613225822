package org.plenum.panel;

import io.javalin.http.Context;
import io.javalin.http.HttpStatus;
import java.nio.charset.StandardCharsets;
import java.security.MessageDigest;
import java.security.SecureRandom;
import java.util.HexFormat;
import java.util.List;
import org.plenum.panel.http.Refusal;

/**
 * Stands before every request. The token is part of the path, so that pictures, downloads and frames carry it too, and
 * there is no cookie for another page to ride on.
 */
final class Guard {
    /** For all but our own pages, which replace it: whatever a catalogue holds, nothing in it runs or loads. */
    private static final String INERT =
            "sandbox allow-downloads; default-src 'none'; style-src 'unsafe-inline'; img-src data:; frame-ancestors 'none'";

    private static final int TOKEN_BYTES = 16;

    private final String root;

    Guard() {
        byte[] token = new byte[TOKEN_BYTES];
        new SecureRandom().nextBytes(token);
        root = "/" + HexFormat.of().formatHex(token);
    }

    /** Returns the path below which all is served, without a slash at its end. */
    String root() {
        return root;
    }

    void check(Context call) {
        call.header("Content-Security-Policy", INERT)
                .header("X-Content-Type-Options", "nosniff")
                .header("Referrer-Policy", "same-origin")
                .header("Cache-Control", "no-store");
        String host = String.valueOf(call.header("Host"));
        int port = call.req().getLocalPort();
        // Another name for this address is how a foreign page would become our origin. Browsers leave out port 80.
        if (!List.of("127.0.0.1:" + port, "localhost:" + port).contains(host.contains(":") ? host : host + ":80")) {
            throw new Refusal(HttpStatus.FORBIDDEN, "The panel answers only as 127.0.0.1 or localhost.");
        }
        String origin = call.header("Origin");
        if (origin != null && !origin.equals("http://" + host)) {
            throw new Refusal(HttpStatus.FORBIDDEN, "The panel answers only its own pages.");
        }
        if (!hasToken(call.path())) {
            throw new Refusal(HttpStatus.UNAUTHORIZED, "Open the whole address that Plenum printed at its start.");
        }
    }

    private boolean hasToken(String path) {
        int end = path.indexOf('/', 1);
        return MessageDigest.isEqual(
                root.getBytes(StandardCharsets.UTF_8),
                (end < 0 ? path : path.substring(0, end)).getBytes(StandardCharsets.UTF_8));
    }
}
