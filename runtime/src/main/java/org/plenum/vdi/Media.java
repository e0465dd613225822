package org.plenum.vdi;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.plenum.text.Names;
import org.plenum.xml.Element;

/** The pictures and documents of a file. Other records name them by an index, or by a key that several may share. */
final class Media {
    private static final Map<String, String> KINDS =
            Map.of("1A", "picture", "1F", "data-sheet", "1L", "certificate", "1V", "drawing");

    private final Warnings warnings;
    private final Map<Integer, VdiRecord> byIndex;
    private final Map<String, List<VdiRecord>> byKey;
    private final Map<String, String> zipped = new HashMap<>();

    /** Takes the files that are zipped with the records, which name no folders. */
    Media(VdiRecord root, List<String> files, Warnings warnings) {
        this.warnings = warnings;
        this.byIndex = warnings.indexed(root, "960");
        this.byKey = byIndex.values().stream().collect(Collectors.groupingBy(medium -> Names.key(medium.field(3))));
        files.forEach(path -> zipped.putIfAbsent(Names.key(path.substring(path.lastIndexOf('/') + 1)), path));
    }

    /** Returns the documents whose key a field gives. */
    List<Element> keyed(VdiRecord from, int field) {
        return documents(withKey(from, field));
    }

    /** Returns the document whose index a field gives, and the others of its key, such as a label's data sheet. */
    List<Element> indexed(VdiRecord from, int field) {
        VdiRecord medium = byIndex.get(from.link(field));
        if (medium == null && !from.field(field).isEmpty() && from.link(field) != 0) {
            warnings.dangling(from, "960", from.field(field), "that document is left out");
        }
        return medium == null ? List.of() : medium.field(3).isEmpty() ? documents(List.of(medium)) : keyed(medium, 3);
    }

    /** Returns the name of the first file whose key a field gives, or an empty text. */
    String picture(VdiRecord from, int field) {
        return withKey(from, field).stream().map(this::file).findFirst().orElse("");
    }

    private List<VdiRecord> withKey(VdiRecord from, int field) {
        String key = from.field(field);
        // Makers fill in the article's number whether or not they have a picture of it.
        if (!key.isEmpty()
                && !byKey.containsKey(Names.key(key))
                && !key.equals(from.field(from.type().equals("900") ? 7 : 3))) {
            warnings.dangling(from, "960", key, "that document is left out");
        }
        return key.isEmpty() ? List.of() : byKey.getOrDefault(Names.key(key), List.of());
    }

    private List<Element> documents(List<VdiRecord> media) {
        return media.stream()
                .filter(medium -> !medium.words(5).isEmpty())
                .map(medium -> medium.element("document")
                        .set("file", VdiRecord.escaped(file(medium)))
                        .set("kind", KINDS.getOrDefault(medium.field(4), ""))
                        .addAll(medium.name(7)))
                .toList();
    }

    private String file(VdiRecord medium) {
        String name = medium.words(5) + (medium.words(6).isEmpty() ? "" : "." + medium.words(6));
        return zipped.getOrDefault(Names.key(name), name);
    }
}
