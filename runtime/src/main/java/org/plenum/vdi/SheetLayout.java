package org.plenum.vdi;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import org.plenum.xml.Element;

/** What the records of one product group mean. docs/vdi-3805.md describes the file. */
final class SheetLayout {
    private static final SheetLayout COMMON = read(0, "common.xml");

    private final int number;
    private final Element file;
    private final Map<String, String> parents = new HashMap<>();
    private final Map<String, List<Element>> fields;

    private SheetLayout(int number, Element file) {
        this.number = number;
        this.file = file;
        file.children("nest").forEach(nest -> parents.put(nest.get("record"), nest.get("in")));
        this.fields = file.children("field").stream().collect(Collectors.groupingBy(field -> field.get("record")));
    }

    static SheetLayout of(int number) {
        return read(number, String.format(Locale.ROOT, "sheet-%02d.xml", number));
    }

    /** Returns what holds for every sheet. */
    static SheetLayout common() {
        return COMMON;
    }

    private static SheetLayout read(int number, String resource) {
        try (InputStream in = SheetLayout.class.getResourceAsStream(resource)) {
            return new SheetLayout(
                    number, in == null ? new Element("sheet", 0).set("class", "Product") : Element.parse(in));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    int number() {
        return number;
    }

    String builtInClass() {
        return file.get("class");
    }

    /** Returns the types of the records that a TGA number picks after its accessory group. */
    List<String> places() {
        return words(file.get("places"));
    }

    /** Returns the fields of a record 700 that name it. */
    List<Integer> modelFields() {
        return words(file.get("model")).stream().map(Integer::valueOf).toList();
    }

    Optional<String> parentOf(String type) {
        return Optional.ofNullable(parents.get(type));
    }

    List<Element> fieldsOf(String type) {
        return fields.getOrDefault(type, List.of());
    }

    List<Element> all(String name) {
        return file.children(name);
    }

    /** Returns the first element of a name that lists the word in an attribute. */
    Optional<Element> find(String name, String attribute, String word) {
        return all(name).stream()
                .filter(element -> words(element.get(attribute)).stream().anyMatch(word::equalsIgnoreCase))
                .findFirst();
    }

    static List<String> words(String text) {
        return text.isEmpty() ? List.of() : List.of(text.split(" ", -1));
    }
}
