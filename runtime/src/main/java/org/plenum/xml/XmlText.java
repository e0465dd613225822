package org.plenum.xml;

import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.HexFormat;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.plenum.problem.Findings;
import org.plenum.problem.Location;
import org.plenum.text.Names;
import org.plenum.text.TextFile;

/** Decodes an XML file. Editors often save in another encoding than the file declares, so the bytes decide first. */
final class XmlText {
    private static final Pattern DECLARATION = Pattern.compile("\\A\\s*<\\?xml\\s[^>]*>");
    private static final Pattern ENCODING = Pattern.compile("encoding\\s*=\\s*[\"']([A-Za-z][\\w.-]*)");

    private static final Pattern STATED_CHECKSUM =
            Pattern.compile("(<(?:[\\w.-]+:)?catalogue\\b[^>]*?)\\s+checksum\\s*=\\s*[\"'][^\"']*[\"']");

    private XmlText() {}

    /** Returns the text without its XML declaration, but with its lines where they were. */
    static String decode(Origin origin, Findings findings) {
        byte[] bytes = origin.bytes();
        String text = TextFile.unicode(bytes).orElseGet(() -> legacy(bytes, origin, findings));
        return DECLARATION
                .matcher(text)
                .replaceFirst(declaration -> declaration.group().replaceAll("[^\n]", ""));
    }

    private static String legacy(byte[] bytes, Origin origin, Findings findings) {
        Matcher declared =
                ENCODING.matcher(new String(bytes, 0, Math.min(bytes.length, 200), StandardCharsets.ISO_8859_1));
        if (declared.find()
                && !Names.key(declared.group(1)).startsWith("utf")
                && Charset.isSupported(declared.group(1))) {
            return new String(bytes, Charset.forName(declared.group(1)))
                    .replace("\r\n", "\n")
                    .replace('\r', '\n');
        }
        String text = TextFile.western(bytes, origin.name());
        findings.warning(
                "encoding",
                Location.of(origin.name(), 1),
                "the file is not UTF-8 and declares no other encoding, so it was read as Windows-1252. Save it as UTF-8.");
        return text;
    }

    static String checksum(String text) {
        try {
            // Searching a long text for the pattern takes far longer than for the word.
            String plain =
                    text.contains("checksum") ? STATED_CHECKSUM.matcher(text).replaceFirst("$1") : text;
            byte[] bytes = plain.strip().getBytes(StandardCharsets.UTF_8);
            return HexFormat.of().formatHex(MessageDigest.getInstance("SHA-256").digest(bytes));
        } catch (NoSuchAlgorithmException e) {
            throw new IllegalStateException(e);
        }
    }
}
