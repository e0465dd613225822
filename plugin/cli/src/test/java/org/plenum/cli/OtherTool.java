package org.plenum.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.regex.Pattern;

/** Edits the properties of a model in its text, as an authoring tool might, with none of Plenum's code. */
final class OtherTool {
    private OtherTool() {}

    static String celsius(double degrees) {
        return "IFCTHERMODYNAMICTEMPERATUREMEASURE(" + degrees + ")";
    }

    /** Gives the object with that Name a new set of one property. */
    static void add(Path model, String owner, String set, String property, String value) throws IOException {
        String text = Files.readString(model, StandardCharsets.ISO_8859_1);
        int id = Pattern.compile("(?m)^#(\\d+)=")
                .matcher(text)
                .results()
                .mapToInt(found -> Integer.parseInt(found.group(1)))
                .max()
                .orElseThrow();
        String records = "#%d=IFCPROPERTYSINGLEVALUE('%s',$,%s,$);\n".formatted(id + 1, property, value)
                + "#%d=IFCPROPERTYSET('0%021d',$,'%s',$,(#%d));\n".formatted(id + 2, id + 2, set, id + 1)
                + "#%d=IFCRELDEFINESBYPROPERTIES('0%021d',$,$,$,(#%s),#%d);\n"
                        .formatted(
                                id + 3, id + 3, find(text, "#(\\d+)=\\w+\\('[^']{22}',[^,]+,'" + owner + "'"), id + 2);
        int end = text.lastIndexOf("ENDSEC;");
        Files.writeString(model, text.substring(0, end) + records + text.substring(end), StandardCharsets.ISO_8859_1);
    }

    /** Gives a property of the first set with that name another value. */
    static void change(Path model, String set, String property, String value) throws IOException {
        String text = Files.readString(model, StandardCharsets.ISO_8859_1);
        String members = find(text, "=IFCPROPERTYSET\\('[^']+',[^,]+,'" + set + "',[^,]+,\\(([^)]+)\\)")
                .replace(',', '|');
        String changed = text.replaceFirst(
                "(?m)^((?:" + members + ")=IFCPROPERTYSINGLEVALUE\\('" + property + "',[^,]+,)\\w+\\([^)]*\\)",
                "$1" + value);
        assertThat(changed).isNotEqualTo(text);
        Files.writeString(model, changed, StandardCharsets.ISO_8859_1);
    }

    private static String find(String text, String pattern) {
        return Pattern.compile(pattern)
                .matcher(text)
                .results()
                .findFirst()
                .orElseThrow()
                .group(1);
    }
}
