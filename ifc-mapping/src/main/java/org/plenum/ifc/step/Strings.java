package org.plenum.ifc.step;

import java.nio.ByteBuffer;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.HexFormat;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** The encoding of strings in ISO 10303-21, and what exporters write in its place. */
final class Strings {
    private static final Pattern DIRECTIVE = Pattern.compile(
            "\\\\(?:\\\\|S\\\\(.)|P([A-I])\\\\|X\\\\(\\p{XDigit}{2})"
                    + "|X2\\\\((?:\\p{XDigit}{4})*+)\\\\X0\\\\|X4\\\\((?:00(?:0\\p{XDigit}|10)\\p{XDigit}{4})*+)\\\\X0\\\\)|''");
    private static final Charset WESTERN = Charset.forName("windows-1252");
    private static final HexFormat HEX = HexFormat.of().withUpperCase();

    private Strings() {}

    /** Decodes in one pass. A backslash that begins no directive stands for itself, as in a careless file path. */
    static String decode(String encoded) {
        if (isPlain(encoded)) {
            return encoded;
        }
        Matcher directive = DIRECTIVE.matcher(raw(encoded.replace("\r", "").replace("\n", "")));
        StringBuilder text = new StringBuilder();
        Charset page = StandardCharsets.ISO_8859_1;
        while (directive.find()) {
            directive.appendReplacement(text, "");
            if (directive.group(1) != null) {
                text.append(new String(new byte[] {(byte) (directive.group(1).charAt(0) + 128)}, page));
            } else if (directive.group(2) != null) {
                page = Charset.forName("ISO-8859-" + (directive.group(2).charAt(0) - 'A' + 1));
            } else if (directive.group(3) != null) {
                appendCodes(text, directive.group(3), 2);
            } else if (directive.group(4) != null) {
                appendCodes(text, directive.group(4), 4);
            } else if (directive.group(5) != null) {
                appendCodes(text, directive.group(5), 8);
            } else {
                text.append(directive.group().charAt(0));
            }
        }
        return directive.appendTail(text).toString();
    }

    static String encode(String text) {
        if (isPlain(text)) {
            return text;
        }
        StringBuilder encoded = new StringBuilder(text.length());
        int open = 0;
        for (int code : text.codePoints().toArray()) {
            int width = code >= ' ' && code <= '~' ? 0 : Character.isBmpCodePoint(code) ? 4 : 8;
            if (width != open) {
                encoded.append(open == 0 ? "" : "\\X0\\").append(width == 0 ? "" : "\\X" + width / 2 + "\\");
                open = width;
            }
            if (width > 0) {
                encoded.append(HEX.toHexDigits(code, width));
            } else {
                encoded.append(Character.toString(code).repeat(isPlain(code) ? 1 : 2));
            }
        }
        return encoded.append(open == 0 ? "" : "\\X0\\").toString();
    }

    private static boolean isPlain(String text) {
        for (int i = 0; i < text.length(); i++) {
            if (!isPlain(text.charAt(i))) {
                return false;
            }
        }
        return true;
    }

    private static boolean isPlain(int c) {
        return c >= ' ' && c <= '~' && c != '\'' && c != '\\';
    }

    /** Bytes above ASCII are taken as UTF-8 if they are well formed as such, and otherwise as Western European. */
    private static String raw(String encoded) {
        byte[] bytes = encoded.getBytes(StandardCharsets.ISO_8859_1);
        try {
            return StandardCharsets.UTF_8
                    .newDecoder()
                    .decode(ByteBuffer.wrap(bytes))
                    .toString();
        } catch (CharacterCodingException e) {
            return new String(bytes, WESTERN);
        }
    }

    private static void appendCodes(StringBuilder text, String digits, int width) {
        for (int at = 0; at < digits.length(); at += width) {
            text.appendCodePoint(Integer.parseInt(digits, at, at + width, 16));
        }
    }
}
