package org.plenum.xml;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Stream;
import org.plenum.problem.Candidates;
import org.plenum.problem.InputException;
import org.plenum.text.Names;
import org.plenum.xml.internal.IdentifiedElement;

/** The classes, categories or types of one file. They may name each other in any order, so each is read when first needed. */
final class Definitions<E extends IdentifiedElement, T> {
    private static final int MOST_DEPTH = 100;

    private final XmlFile xml;
    private final String kind;
    private final Map<String, T> imported;
    private final Function<E, T> reader;
    private final Map<String, E> elements = new LinkedHashMap<>();
    private final Map<String, T> done = new HashMap<>();
    private final List<String> open = new ArrayList<>();

    Definitions(XmlFile xml, String kind, List<E> own, Map<String, T> imported, Function<E, T> reader) {
        this.xml = xml;
        this.kind = kind;
        this.imported = imported;
        this.reader = reader;
        for (E element : own) {
            E earlier = elements.putIfAbsent(Names.key(element.getId()), element);
            if (earlier != null) {
                xml.error(
                        "duplicate",
                        element,
                        "line " + xml.where(earlier).line() + " defines " + kind + " " + earlier.getId() + " already.");
            }
        }
    }

    /** Returns the file's own definitions, but for those that are refused. */
    Map<String, T> all() {
        Map<String, T> all = new LinkedHashMap<>();
        elements.values()
                .forEach(element -> xml.attempt(kind, element, () -> named(element.getId()))
                        .ifPresent(read -> all.put(element.getId(), read)));
        return all;
    }

    T named(String name) {
        E element = elements.get(Names.key(name));
        if (element == null) {
            List<String> known = Stream.concat(elements.values().stream().map(E::getId), imported.keySet().stream())
                    .toList();
            return Names.find(imported, name)
                    .orElseThrow(() -> new InputException("there is no " + kind + " '" + name + "'. There are "
                            + Candidates.near(name, known) + "."));
        }
        T read = done.get(element.getId());
        return read == null ? read(element) : read;
    }

    private T read(E element) {
        if (open.contains(element.getId()) || open.size() > MOST_DEPTH) {
            List<String> cycle = open.subList(Math.max(0, open.indexOf(element.getId())), open.size());
            throw new InputException(
                    xml.where(element),
                    kind + " " + element.getId() + " builds on itself: " + String.join(" > ", cycle) + " > "
                            + element.getId() + ".");
        }
        open.add(element.getId());
        try {
            T read = reader.apply(element);
            done.put(element.getId(), read);
            return read;
        } catch (InputException e) {
            throw e.at(xml.where(element));
        } finally {
            open.remove(open.size() - 1);
        }
    }
}
