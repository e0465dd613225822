package org.plenum.xml;

import java.util.HashMap;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import org.plenum.catalogue.Catalogue;
import org.plenum.catalogue.Product;
import org.plenum.catalogue.Selection;
import org.plenum.catalogue.Series;
import org.plenum.files.Bundle;
import org.plenum.problem.InputException;
import org.plenum.text.Names;

/** Gathers a series, the series of its accessories and their dictionaries into one zip, a file for each that they are in. */
final class Excerpt {
    static final String MAIN = "series.xml";

    /** The folder of the other files. That leaves the zip an ordinary zipped catalogue. */
    private static final String OTHERS = "with/";

    private static final Set<String> NO_CHOICES = Set.of("catalogue", "file", "article");

    /** By checksum, as a catalogue that refers back to the first one reads it anew. */
    private final Map<String, Part> parts = new LinkedHashMap<>();

    private final Map<String, byte[]> files = new LinkedHashMap<>();
    private final Set<String> names = new HashSet<>();

    /** What is taken from one catalogue. */
    private record Part(Catalogue catalogue, String path, CatalogueCut cut, Map<Element, Part> references) {}

    private Excerpt() {}

    static Optional<byte[]> withVariants(Product product) {
        Excerpt excerpt = new Excerpt();
        excerpt.take(excerpt.part(product.catalogue()), product.series());
        return excerpt.packed();
    }

    /** A series that is among its own product's accessories is taken whole. */
    static Optional<byte[]> alone(Product product) {
        Excerpt excerpt = new Excerpt();
        Part main = excerpt.part(product.catalogue());
        excerpt.follow(main, main.cut().takeOnly(product));
        return excerpt.packed();
    }

    private Part part(Catalogue catalogue) {
        boolean isMain = parts.isEmpty();
        return parts.computeIfAbsent(
                catalogue.metadata().checksum(),
                same -> new Part(
                        catalogue,
                        isMain ? MAIN : OTHERS + name(catalogue.metadata().id()),
                        new CatalogueCut(excerpts(catalogue).wording()),
                        new IdentityHashMap<>()));
    }

    private void take(Part part, Series series) {
        follow(part, part.cut().take(series));
    }

    private void follow(Part from, List<Element> references) {
        for (Element reference : references) {
            Optional<Part> target = reference.get("file").isEmpty()
                    ? Optional.of(from)
                    : excerpts(from.catalogue()).neighbour(reference).map(this::part);
            target.ifPresent(part -> {
                from.references().put(reference, part);
                candidates(reference, part.catalogue()).forEach(series -> take(part, series));
            });
        }
    }

    /** Returns the series that a reference can mean, whatever its formulas come to. */
    private static List<Series> candidates(Element reference, Catalogue catalogue) {
        try {
            Selection selection = catalogue.select();
            List<String> attributes = reference.attributes();
            for (int i = 0; i < attributes.size(); i += 2) {
                if (!NO_CHOICES.contains(attributes.get(i)) && isPlain(attributes.get(i + 1))) {
                    selection = selection.with(attributes.get(i), attributes.get(i + 1));
                }
            }
            String article = reference.word("article");
            return (isPlain(article) ? selection.withArticle(article) : selection).series();
        } catch (InputException e) {
            // Whoever chooses that accessory is to hear of the same fault.
            return catalogue.series();
        }
    }

    private static boolean isPlain(String template) {
        return !template.isBlank() && !template.contains("{") && !template.contains("}");
    }

    private Optional<byte[]> packed() {
        for (Part part : parts.values()) {
            Map<Wording, String> dictionaries = new HashMap<>();
            Wording wording = excerpts(part.catalogue()).wording();
            Element root = part.cut()
                    .catalogue()
                    .without("checksum")
                    .set("excerptOf", part.catalogue().metadata().checksum());
            files.put(part.path(), wording.write(relinked(root, wording, part.path(), part, dictionaries)));
        }
        return Bundle.pack(files);
    }

    /** Returns a copy whose imports and references name the files of this zip, and adds the dictionaries to it. */
    private Element relinked(Element element, Wording file, String path, Part part, Map<Wording, String> dictionaries) {
        Element copy = element.holding(element.children().stream()
                .map(child -> relinked(child, file, path, part, dictionaries))
                .toList());
        if (element.name().equals("import")) {
            Wording dictionary = file.imported(element);
            if (!dictionaries.containsKey(dictionary)) {
                String own = OTHERS + name(dictionary.root().word("id"));
                dictionaries.put(dictionary, own);
                files.put(
                        own,
                        dictionary.write(
                                relinked(part.cut().dictionary(dictionary), dictionary, own, part, dictionaries)));
            }
            return copy.set("file", relative(path, Objects.requireNonNull(dictionaries.get(dictionary))));
        }
        Part target = part.references().get(element);
        return target == null || element.get("file").isEmpty() ? copy : copy.set("file", relative(path, target.path()));
    }

    private static String relative(String from, String to) {
        return from.equals(MAIN) ? to : "../" + to;
    }

    private String name(String id) {
        String stem = Names.key(id).replaceAll("[^a-z0-9]+", "-");
        String name = stem;
        for (int number = 2; !names.add(name); number++) {
            name = stem + "-" + number;
        }
        return name + ".xml";
    }

    private static XmlExcerpts excerpts(Catalogue catalogue) {
        return (XmlExcerpts) catalogue.excerpts().orElseThrow();
    }
}
