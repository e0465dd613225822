package org.plenum.panel;

import io.javalin.http.Context;
import io.javalin.http.HttpStatus;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.Base64;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import org.plenum.panel.http.Refusal;

/** Serves the pages, their modules, and the few files of the libraries that they import. */
final class Assets {
    private static final String PREACT = "/META-INF/resources/webjars/preact/10.27.2/";
    private static final String THREE = "/META-INF/resources/webjars/three/0.181.1/";

    private static final Map<String, String> LIBRARIES = Map.of(
            "lib/preact.js", PREACT + "dist/preact.module.js",
            "lib/hooks.js", PREACT + "hooks/dist/hooks.module.js",
            "lib/three.js", THREE + "build/three.module.min.js",
            "lib/three.core.min.js", THREE + "build/three.core.min.js",
            "lib/addons/controls/OrbitControls.js", THREE + "examples/jsm/controls/OrbitControls.js",
            "lib/addons/utils/BufferGeometryUtils.js", THREE + "examples/jsm/utils/BufferGeometryUtils.js");

    private static final String IMPORTS = """
            {"imports": {"preact": "./lib/preact.js", "preact/hooks": "./lib/hooks.js",
                "three": "./lib/three.js", "three/addons/": "./lib/addons/"}}""";

    private static final Pattern OWN = Pattern.compile("(?:[a-z-]+/)*[a-z0-9-]+\\.(?:html|js|css|svg|yaml)");

    private static final Map<String, String> TYPES = Map.of(
            "html", "text/html",
            "js", "text/javascript",
            "css", "text/css",
            "svg", "image/svg+xml",
            "yaml", "application/yaml");

    private final String policy;

    /** @param hosts the origins that may show a page in a frame */
    Assets(List<String> hosts) {
        policy = "default-src 'none'; script-src 'self' 'sha256-" + digest(IMPORTS) + "'; style-src 'self'; "
                + "img-src 'self'; connect-src 'self'; base-uri 'none'; form-action 'none'; "
                + "frame-ancestors " + (hosts.isEmpty() ? "'none'" : String.join(" ", hosts));
    }

    void serve(Context call) throws IOException {
        String file = call.pathParamMap().getOrDefault("file", "index.html");
        if (call.pathParamMap().isEmpty() && !call.path().endsWith("/")) {
            call.redirect(call.path() + "/");
            return;
        }
        String text = read(file).orElseThrow(() -> new Refusal(HttpStatus.NOT_FOUND, "There is nothing here."));
        String kind = file.substring(file.lastIndexOf('.') + 1);
        if (kind.equals("html")) {
            // An import map can only be inline, so the policy names it by its hash.
            text = text.replace("<script type=\"importmap\">", "<script type=\"importmap\">" + IMPORTS);
            call.header("Content-Security-Policy", policy);
        }
        call.contentType(TYPES.get(kind) + "; charset=utf-8").result(text.getBytes(StandardCharsets.UTF_8));
    }

    private static Optional<String> read(String file) throws IOException {
        if (!LIBRARIES.containsKey(file) && !OWN.matcher(file).matches()) {
            return Optional.empty();
        }
        try (InputStream in = Assets.class.getResourceAsStream(LIBRARIES.getOrDefault(file, "web/" + file))) {
            return in == null ? Optional.empty() : Optional.of(new String(in.readAllBytes(), StandardCharsets.UTF_8));
        }
    }

    private static String digest(String script) {
        try {
            return Base64.getEncoder()
                    .encodeToString(
                            MessageDigest.getInstance("SHA-256").digest(script.getBytes(StandardCharsets.UTF_8)));
        } catch (NoSuchAlgorithmException e) {
            throw new IllegalStateException(e);
        }
    }
}
