package org.plenum.ifc.bimserver;

import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.plenum.ifc.step.StepValue;

/** Mends the lines that BIMserver writes wrongly. */
final class DownloadText {
    private static final Pattern HEADER_STRING = Pattern.compile("(?<=\\(|, )'(.*?)'(?=, ['(]|\\)(, ['(]|;$))");
    private static final Pattern PADDED_CHARACTER = Pattern.compile("(\\\\X4\\\\\\p{XDigit}{8})(?:0{8})+(\\\\X0\\\\)");
    private static final Pattern EMPTY_NORMALS = Pattern.compile("^(#\\d+= IFCTRIANGULATEDFACESET\\(#\\d+,)\\(\\)");

    private DownloadText() {}

    static String mend(String line) {
        if (line.startsWith("FILE_NAME") || line.startsWith("FILE_DESCRIPTION")) {
            return escapeHeader(line);
        }
        String mended = line.contains("\\X4\\") ? PADDED_CHARACTER.matcher(line).replaceAll("$1$2") : line;
        return mended.contains("FACESET(") ? EMPTY_NORMALS.matcher(mended).replaceFirst("$1\\$") : mended;
    }

    /** The header's strings come decoded, so an author called O'Neill would make the whole file unreadable. */
    private static String escapeHeader(String line) {
        return HEADER_STRING
                .matcher(line)
                .replaceAll(string -> Matcher.quoteReplacement("'" + escape(string.group(1)) + "'"));
    }

    private static String escape(String text) {
        // Only the file name comes with its backslashes doubled.
        return StepValue.Text.of(text.replace("\\\\", "\\")).encoded();
    }
}
