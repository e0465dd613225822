package org.plenum.fuzz;

import java.nio.charset.StandardCharsets;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.regex.Pattern;
import org.plenum.text.TextFile;

/**
 * A sound IFC file with one record a line. A fuzzer's input is a few records that take the place of those with their
 * numbers, so that it is short, and reaches what reads the model and not only its syntax.
 */
record Patchable(String head, Map<String, String> records) {

    private static final Pattern RECORD = Pattern.compile("(?m)^#0*(\\d+)=(\\w*).*");

    static Patchable of(String file) {
        String text = TextFile.read(Target.ROOT.resolve(file));
        return new Patchable(text.substring(0, text.indexOf("\n#") + 1), records(text));
    }

    private static Map<String, String> records(String text) {
        Map<String, String> records = new LinkedHashMap<>();
        RECORD.matcher(text).results().forEach(found -> records.put(found.group(1), found.group()));
        return records;
    }

    List<String> oneOfEachKind() {
        Map<String, String> kinds = new TreeMap<>();
        records.values().forEach(line -> kinds.putIfAbsent(line.replaceAll("^#\\d+=|\\(.*", ""), line));
        return List.copyOf(kinds.values());
    }

    byte[] with(byte[] patch) {
        Map<String, String> patched = new LinkedHashMap<>(records);
        patched.putAll(records(new String(patch, StandardCharsets.ISO_8859_1)));
        return (head + String.join("\n", patched.values()) + "\nENDSEC;\nEND-ISO-10303-21;\n")
                .getBytes(StandardCharsets.ISO_8859_1);
    }
}
