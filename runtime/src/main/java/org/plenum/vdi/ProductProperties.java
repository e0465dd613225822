package org.plenum.vdi;

import java.util.Collection;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import org.plenum.dictionary.ProductClass;
import org.plenum.dictionary.Property;
import org.plenum.dictionary.Translated;
import org.plenum.problem.InputException;
import org.plenum.text.Numbers;
import org.plenum.xml.Element;
import org.plenum.xml.XmlFormat;

/** Turns fields into the values of properties, and defines the class that has those properties. */
final class ProductProperties {
    private final SheetLayout sheet;
    private final int line;
    private final Warnings warnings;
    private final ProductClass builtIn;
    private final Map<String, Element> own = new LinkedHashMap<>();
    private final Map<String, Element> numbered = new TreeMap<>();
    private final Map<String, Element> shared = new LinkedHashMap<>();

    ProductProperties(SheetLayout sheet, int line, Warnings warnings) {
        this.sheet = sheet;
        this.line = line;
        this.warnings = warnings;
        this.builtIn = XmlFormat.builtIn().productClass(sheet.builtInClass());
        SheetLayout.common().all("property").forEach(property -> own.put(property.get("id"), property.at(line)));
        sheet.all("property").forEach(property -> own.put(property.get("id"), property.at(line)));
    }

    String className() {
        return "Vdi3805Sheet" + sheet.number();
    }

    /** Returns the class, with the properties that have been used so far. */
    Element productClass() {
        return new Element("class", line)
                .set("id", className())
                .set("isA", builtIn.id())
                .add(new Element("name", line)
                        .text(builtIn.definition().terms().name().in(Translated.ENGLISH)))
                .addAll(own.values())
                .addAll(numbered.values());
    }

    Collection<Element> sharedData() {
        return shared.values();
    }

    /** Returns the selection property by which a record of that type is chosen. */
    String choice(String type) {
        return sheet.find("choice", "record", type)
                .map(choice -> choice.get("property"))
                .orElseGet(() -> {
                    String id = "Choice" + type.replace('.', '_');
                    numbered.putIfAbsent(
                            id, new Element("property", line).set("id", id).set("role", "selection"));
                    return id;
                });
    }

    /** Adds the fields that the sheet names, and returns their numbers. */
    Set<Integer> addNamed(VdiRecord record, Map<String, String> values) {
        Set<Integer> taken = new HashSet<>();
        for (Element field : sheet.fieldsOf(record.type())) {
            int number = Integer.parseInt(field.get("number"));
            String text = record.words(number).isEmpty() ? field.get("default") : record.words(number);
            if (!field.get("codes").isEmpty()) {
                SheetLayout.words(field.get("codes")).stream()
                        .filter(code -> code.startsWith(VdiRecord.index(text) + "="))
                        .forEach(code -> values.put(field.get("property"), code.substring(code.indexOf('=') + 1)));
            } else if (!text.isEmpty()) {
                try {
                    values.put(field.get("property"), checked(field, text));
                    taken.add(number);
                } catch (InputException e) {
                    warnings.add(
                            "value",
                            record,
                            "field " + number + " gives no " + field.get("property") + ": " + e.problem());
                }
            }
        }
        return taken;
    }

    /** Adds every field of a record: by its name if the sheet gives one, and otherwise by its number. */
    void addAll(VdiRecord record, Map<String, String> values) {
        Set<Integer> named = addNamed(record, values);
        List<String> fields = record.fields();
        String prefix = "Field" + record.type().replace('.', '_') + (fields.size() > 2 ? "_" : "");
        for (int number = 3; number <= fields.size(); number++) {
            String text = VdiRecord.oneLine(fields.get(number - 1));
            if (!text.isEmpty() && !named.contains(number)) {
                String id = prefix + (number < 10 ? "0" : "") + number;
                values.put(
                        numbered.computeIfAbsent(id, unused -> new Element("property", line).set("id", id))
                                .get("id"),
                        text);
            }
        }
    }

    /** Returns the uses of the sheet's formulas and functions for which a product has the values and the scripts. */
    List<Element> derived(VdiRecord at, Set<String> given, Library library) {
        return sheet.all("data").stream()
                .filter(data -> given.containsAll(SheetLayout.words(data.get("needs"))) && library.serves(data))
                .map(data -> {
                    shared.computeIfAbsent(
                            data.get("id"),
                            id -> new Element("shared", line)
                                    .set("id", id)
                                    .addAll(data.children().stream()
                                            .filter(child -> !child.name().equals("library"))
                                            .map(child -> child.at(line))
                                            .toList()));
                    return at.element("use").set("shared", data.get("id"));
                })
                .toList();
    }

    static List<Element> element(VdiRecord at, Map<String, String> values) {
        Element element = at.element("values");
        values.forEach(element::set);
        return values.isEmpty() ? List.of() : List.of(element);
    }

    /** Returns a value as the property will accept it. The sheet's own properties have no limits. */
    private String checked(Element field, String text) {
        Element defined = own.get(field.get("property"));
        if (defined != null) {
            return (defined.get("unit") + defined.get("type")).isEmpty() ? text : Numbers.exact(Numbers.parse(text));
        }
        Property property = builtIn.property(field.get("property"));
        String value = property.simpleType().isNumber()
                ? (Numbers.exact(Numbers.parse(text)) + " " + field.get("unit")).strip()
                : text;
        property.simpleType().parse(value);
        return value;
    }
}
