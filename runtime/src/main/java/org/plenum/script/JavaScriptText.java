package org.plenum.script;

import java.util.HexFormat;

/** The only two ways by which a script's own text gets into JavaScript: as an encoded name or as an escaped literal. */
final class JavaScriptText {
    private static final String PLAIN_SIGNS = " .,:;-+*()=_?!";
    private static final HexFormat HEX = HexFormat.of();

    private JavaScriptText() {}

    /** Returns an identifier that no other name, no word of JavaScript and no guard has. */
    static String name(char kind, String name) {
        StringBuilder identifier = new StringBuilder().append(kind).append('_');
        String key = Scope.key(name);
        for (int i = 0; i < key.length(); i++) {
            char c = key.charAt(i);
            identifier.append(isAlphanumeric(c) || c == '_' ? String.valueOf(c) : "$" + HEX.toHexDigits(c));
        }
        return identifier.toString();
    }

    static String literal(Object value) {
        if (!(value instanceof String text)) {
            String written = value.toString();
            return written.startsWith("-") ? "(" + written + ")" : written;
        }
        StringBuilder literal = new StringBuilder("'");
        for (int i = 0; i < text.length(); i++) {
            char c = text.charAt(i);
            literal.append(
                    isAlphanumeric(c) || PLAIN_SIGNS.indexOf(c) >= 0 ? String.valueOf(c) : "\\u" + HEX.toHexDigits(c));
        }
        return literal.append('\'').toString();
    }

    private static boolean isAlphanumeric(char c) {
        return c < 128 && Character.isLetterOrDigit(c);
    }
}
