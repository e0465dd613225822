package org.plenum.panel.http;

import io.javalin.http.Context;
import io.javalin.http.HttpStatus;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.net.URLEncoder;
import java.nio.charset.StandardCharsets;
import org.plenum.problem.Location;
import org.plenum.problem.OutsideException;

/** Bytes in and out. */
public final class Transfers {
    private Transfers() {}

    /** Copies a request's body, and refuses it with 413 as soon as it proves too long, whatever length it declares. */
    public static void receive(Context call, long mostBytes, OutputStream out) {
        requireAtMost(mostBytes, call.req().getContentLengthLong());
        try {
            InputStream in = call.req().getInputStream();
            byte[] buffer = new byte[1 << 13];
            long total = 0;
            for (int count = in.read(buffer); count >= 0; count = in.read(buffer)) {
                total += count;
                requireAtMost(mostBytes, total);
                out.write(buffer, 0, count);
            }
        } catch (IOException e) {
            throw new OutsideException(Location.of("the request"), "cannot be received: " + e.getMessage() + ".", e);
        }
    }

    private static void requireAtMost(long mostBytes, long bytes) {
        if (bytes > mostBytes) {
            throw new Refusal(
                    HttpStatus.CONTENT_TOO_LARGE, "This is larger than the " + (mostBytes >> 20) + " MiB allowed.");
        }
    }

    /** Has the browser save the answer under a name, which may be any text. */
    public static Context attachment(Context call, String name, String mediaType) {
        return call.contentType(mediaType)
                .header("Content-Disposition", "attachment; filename*=UTF-8''" + encoded(name));
    }

    /** Percent-encodes a text, so that it cannot end the header that carries it. */
    public static String encoded(String text) {
        return URLEncoder.encode(text, StandardCharsets.UTF_8)
                .replace("+", "%20")
                .replace("*", "%2A");
    }
}
