package org.plenum.vdi;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.plenum.script.Records;
import org.plenum.xml.Element;

/** A line of a file, with the records that stand under it. Fields count from 1, and the first is the type. */
final class VdiRecord {
    private static final int MOST_DIGITS = 9;

    private final String type;
    private final String text;
    private final int line;
    private List<VdiRecord> children = List.of();

    VdiRecord(String type, String text, int line) {
        this.type = type;
        this.text = text;
        this.line = line;
    }

    String type() {
        return type;
    }

    String text() {
        return text;
    }

    int line() {
        return line;
    }

    int index() {
        return link(2);
    }

    /** Returns a field as the index of a record, or -1 if it is none. */
    int link(int number) {
        return index(field(number));
    }

    static int index(String text) {
        int digits = text.endsWith(".") ? text.length() - 1 : text.length();
        for (int i = 0; i < digits; i++) {
            if (text.charAt(i) < '0' || text.charAt(i) > '9') {
                return -1;
            }
        }
        return digits == 0 || digits > MOST_DIGITS ? -1 : Integer.parseInt(text, 0, digits, 10);
    }

    /** Returns a field, which is empty if the record ends before it. Keeping all fields apart would take five times the memory. */
    String field(int number) {
        int start = 0;
        int passed = 1;
        for (int i = 0; i < text.length(); i++) {
            if (text.charAt(i) == ';' && (i == 0 || text.charAt(i - 1) != '\\')) {
                if (passed++ == number) {
                    return text.substring(start, i).replace("\\;", ";").strip();
                }
                start = i + 1;
            }
        }
        return passed == number ? text.substring(start).strip() : "";
    }

    List<String> fields() {
        return Records.fields(text);
    }

    /** Returns a field as text on one line. */
    String words(int number) {
        return oneLine(field(number));
    }

    static String oneLine(String field) {
        boolean plain = field.indexOf('¶') < 0 && !field.contains("  ");
        return plain ? field : field.replaceAll("[¶ ]+", " ").strip();
    }

    /** Returns a field as a template of Plenum's format that computes nothing. */
    String literal(int number) {
        return escaped(words(number));
    }

    static String escaped(String text) {
        return text.replace("{", "{{").replace("}", "}}");
    }

    List<VdiRecord> children() {
        return children;
    }

    List<VdiRecord> children(String ofType) {
        return children.stream().filter(child -> child.type.equals(ofType)).toList();
    }

    Optional<VdiRecord> child(String ofType, int index) {
        return children.stream()
                .filter(child -> child.type.equals(ofType) && child.index() == index)
                .findFirst();
    }

    void add(VdiRecord child) {
        if (children.isEmpty()) {
            children = new ArrayList<>();
        }
        children.add(child);
    }

    /** Starts an element that comes from this record. */
    Element element(String name) {
        return new Element(name, line);
    }

    /** Returns a field as the name of an element, unless it is empty. */
    List<Element> name(int number) {
        String name = words(number);
        return name.isEmpty() ? List.of() : List.of(element("name").text(name));
    }
}
