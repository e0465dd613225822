package org.plenum.xml;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Stream;
import org.plenum.catalogue.Product;
import org.plenum.catalogue.Series;
import org.plenum.text.Names;

/**
 * The part of one catalogue and its dictionaries that some series need. A definition is needed if any attribute of what
 * is needed has its identifier. That takes a few too many, and holds for elements that the format gains later.
 */
final class CatalogueCut {
    private static final Set<String> DEFINITIONS = Set.of("class", "type", "category", "define", "shared", "accessory");

    private final Element root;

    private final Map<String, List<Element>> unused = new HashMap<>();
    private final Set<Element> used = new HashSet<>();

    /** What stands for each series that is taken: itself, or one product of it. */
    private final Map<Element, Element> series = new HashMap<>();

    /** Holds the dictionaries' elements, which are known here by their identity. */
    private final Map<Wording, Element> roots = new HashMap<>();

    /** The references to products that were met since the last series was taken. */
    private final List<Element> references = new ArrayList<>();

    CatalogueCut(Wording catalogue) {
        root = catalogue.root();
        index(catalogue, root);
        roots.values()
                .forEach(file -> file.children().stream()
                        .filter(CatalogueCut::isAlwaysKept)
                        .forEach(this::need));
    }

    /** Takes a whole series, and returns the references to products that it adds. */
    List<Element> take(Series whole) {
        Element element = find(whole);
        return element.equals(series.get(element)) ? List.of() : take(element, element);
    }

    /** Takes one product, and returns the references to products that it adds. */
    List<Element> takeOnly(Product product) {
        Element element = find(product.series());
        return take(element, OneProduct.cut(element, product));
    }

    Element catalogue() {
        List<Element> kept = new ArrayList<>();
        for (Element child : root.children()) {
            if (series.containsKey(child)) {
                kept.add(series.get(child));
            } else if (used.contains(child) || isAlwaysKept(child)) {
                kept.add(child);
            }
        }
        root.children("records")
                .forEach(records ->
                        kept.addAll(RecordCut.of(records, kept).stream().toList()));
        return root.holding(kept);
    }

    Element dictionary(Wording imported) {
        Element whole = Objects.requireNonNull(roots.get(imported));
        return whole.holding(whole.children().stream()
                .filter(child -> used.contains(child) || isAlwaysKept(child))
                .toList());
    }

    private List<Element> take(Element original, Element taken) {
        series.put(original, taken);
        need(taken);
        List<Element> found = List.copyOf(references);
        references.clear();
        return found;
    }

    private Element find(Series wanted) {
        return root.children("series").stream()
                .filter(element -> element.word("id").equals(wanted.id()))
                .findFirst()
                .orElseThrow();
    }

    private void index(Wording file, Element top) {
        roots.put(file, top);
        for (Element child : top.children()) {
            if (DEFINITIONS.contains(child.name())) {
                unused.computeIfAbsent(Names.key(child.word("id")), id -> new ArrayList<>())
                        .add(child);
            } else if (child.name().equals("import") && !roots.containsKey(file.imported(child))) {
                index(file.imported(child), file.imported(child).root());
            }
        }
    }

    private void need(Element start) {
        Deque<Element> waiting = new ArrayDeque<>(List.of(start));
        while (!waiting.isEmpty()) {
            Element element = waiting.pop();
            if (element.name().equals("product")) {
                references.add(element);
            }
            List<String> attributes = element.attributes();
            for (int i = 1; i < attributes.size(); i += 2) {
                for (String name : names(attributes.get(i))) {
                    List<Element> named = Objects.requireNonNullElse(unused.remove(Names.key(name)), List.of());
                    used.addAll(named);
                    waiting.addAll(named);
                }
            }
            waiting.addAll(element.children());
        }
    }

    private static List<String> names(String value) {
        if (value.indexOf(' ') < 0) {
            return List.of(value);
        }
        List<String> words = XmlFile.words(value);
        return Stream.concat(words.stream(), Stream.of(String.join(" ", words))).toList();
    }

    private static boolean isAlwaysKept(Element child) {
        return !DEFINITIONS.contains(child.name())
                && !child.name().equals("series")
                && !child.name().equals("records");
    }
}
