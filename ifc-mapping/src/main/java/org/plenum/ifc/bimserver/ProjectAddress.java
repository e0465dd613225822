package org.plenum.ifc.bimserver;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.net.URI;
import java.net.URISyntaxException;
import java.net.URLDecoder;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.plenum.problem.InputException;
import org.plenum.problem.Location;

/**
 * Where a project is: {@code bimserver+http(s)://HOST[:PORT][/CONTEXT]/PROJECT}.
 *
 * @param server the server's root with its context path, without a closing slash
 * @param project the project's name, or {@code Parent/Child} for a subproject whose own name is ambiguous
 */
public record ProjectAddress(URI server, String project) {
    private static final String PREFIX = "bimserver+";
    private static final Pattern MEANT = Pattern.compile("(?i)(bimserver(\\+\\w*)?|https?):/.*", Pattern.DOTALL);
    private static final Pattern FORM = Pattern.compile("(?i)bimserver\\+(https?)://([^/]+)(/.*)?/([^/]+)");
    private static final Pattern SECRET = Pattern.compile("(?is).*(@|[?&](password|token)=).*");
    private static final Pattern LONE_PERCENT = Pattern.compile("%(?!\\p{XDigit}{2})");
    private static final int HIGHEST_PORT = 65_535;

    /** Tells whether a user meant this as an address, well formed or not, and not as a file. */
    public static boolean isMeant(String text) {
        return MEANT.matcher(text).matches();
    }

    /** Reads an address. The project's name may stand as it is, with spaces, or with percent-escapes. */
    public static ProjectAddress parse(String text) {
        // A password may hold a slash, so an @ anywhere may end one. Such an address is never repeated.
        if (SECRET.matcher(text).matches()) {
            throw new InputException("A BIMserver address must not hold credentials. " + Environment.HOW_TO_LOG_IN
                    + " In a project's name, write @ as %40.");
        }
        Matcher parts = FORM.matcher(text.endsWith("/") ? text.substring(0, text.length() - 1) : text);
        if (!parts.matches() || decode(parts.group(4)).isEmpty()) {
            throw malformed(text);
        }
        String root = (parts.group(1) + "://" + parts.group(2)).toLowerCase(Locale.ROOT);
        String context = parts.group(3) == null ? "" : parts.group(3).replace(" ", "%20");
        try {
            URI server = new URI(root + context);
            if (server.getHost() == null || server.getPort() > HIGHEST_PORT || !context.equals(server.getRawPath())) {
                throw malformed(text);
            }
            return new ProjectAddress(server, decode(parts.group(4)));
        } catch (URISyntaxException e) {
            throw malformed(text);
        }
    }

    private static String decode(String name) {
        String escaped = LONE_PERCENT.matcher(name).replaceAll("%25").replace("+", "%2B");
        return URLDecoder.decode(escaped, UTF_8).strip();
    }

    private static InputException malformed(String text) {
        return new InputException(
                Location.of(text),
                "this is not the address of a BIMserver project. Write bimserver+http://HOST:PORT/PROJECT, or +https.");
    }

    Location location() {
        return Location.of(toString());
    }

    /** Returns the address as {@link #parse} reads it. */
    @Override
    public String toString() {
        return PREFIX + server + "/" + escape(project);
    }

    static String escape(String name) {
        return name.replace("%", "%25").replace("/", "%2F").replace("@", "%40");
    }
}
