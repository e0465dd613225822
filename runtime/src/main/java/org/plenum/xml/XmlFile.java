package org.plenum.xml;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javax.xml.datatype.XMLGregorianCalendar;
import javax.xml.namespace.QName;
import org.glassfish.jaxb.core.Locatable;
import org.jspecify.annotations.Nullable;
import org.plenum.dictionary.Translated;
import org.plenum.problem.Findings;
import org.plenum.problem.Location;
import org.plenum.script.ScriptSource;
import org.plenum.xml.internal.AccessoriesElement;
import org.plenum.xml.internal.CatalogueElement;
import org.plenum.xml.internal.DefineElement;
import org.plenum.xml.internal.FileElement;
import org.plenum.xml.internal.SharedElement;
import org.plenum.xml.internal.SourceElement;
import org.plenum.xml.internal.TextElement;

/**
 * A file that fits the schema, with what its readers share: places, texts and the findings.
 *
 * @param deferred if Plenum made it from another format, the elements that are not bound yet
 */
record XmlFile(
        Origin origin,
        FileElement root,
        String checksum,
        Findings findings,
        Optional<List<Element>> deferred,
        Wording wording) {
    /** Tells whether Plenum made it, so that its parts need not be checked at once. */
    boolean translated() {
        return deferred.isPresent();
    }

    List<?> content(DefineElement define) {
        return boundNow(define)
                .map(children -> ((DefineElement) children.get(0)).getParts())
                .orElseGet(define::getParts);
    }

    List<?> content(AccessoriesElement tree) {
        return boundNow(tree)
                .map(children -> ((AccessoriesElement)
                                ((SharedElement) children.get(0)).getData().get(0))
                        .getMembers())
                .orElseGet(tree::getMembers);
    }

    /** Binds a deferred element in a catalogue of its own, and returns that catalogue's children. */
    private Optional<List<Object>> boundNow(Locatable empty) {
        int number = empty.sourceLocation().getColumnNumber();
        return deferred.filter(unused -> number > 0)
                .map(all -> all.get(number - 1))
                .map(element -> {
                    Element whole = new Element(element.name(), element.line()).addAll(element.children());
                    Element top = empty instanceof DefineElement ? whole : new Element("shared", 0).add(whole);
                    return ((CatalogueElement) XmlParser.bind(new Element("catalogue", 0).add(top), new ArrayList<>()))
                            .getNameOrManufacturerOrImport();
                });
    }

    XmlFile reportingTo(Findings other) {
        return new XmlFile(origin, root, checksum, other, deferred, wording);
    }

    /** A line of an element's text that is not blank. */
    record Line(String text, Location where) {}

    /** Returns the line on which the element's start tag ends, and so its text begins. */
    Location where(Locatable element) {
        return Location.of(origin.name(), element.sourceLocation().getLineNumber());
    }

    void error(String rule, Locatable element, String message) {
        findings.error(rule, where(element), message);
    }

    <T> Optional<T> attempt(String rule, Locatable element, Supplier<T> step) {
        return findings.attempt(rule, where(element), step);
    }

    /** Reads each child of a type; one that is refused becomes a finding. */
    <E extends Locatable> void each(String rule, List<?> children, Class<E> type, Consumer<E> step) {
        all(children, type).forEach(child -> findings.check(rule, where(child), () -> step.accept(child)));
    }

    /** Returns the child of a type that may come only once. */
    <E extends Locatable> Optional<E> single(List<?> children, Class<E> type, String name) {
        List<E> found = all(children, type);
        found.stream()
                .skip(1)
                .forEach(extra -> error(
                        "schema",
                        extra,
                        "there is a <" + name + "> at line "
                                + where(found.get(0)).line() + " already."));
        return found.stream().findFirst();
    }

    ScriptSource source(SourceElement element) {
        return source(element.getValue(), element);
    }

    ScriptSource source(String text, Locatable element) {
        return new ScriptSource(text, origin.name(), where(element).line());
    }

    List<Line> lines(SourceElement element) {
        List<String> lines = element.getValue().lines().toList();
        int first = where(element).line();
        return IntStream.range(0, lines.size())
                .filter(i -> !lines.get(i).isBlank())
                .mapToObj(i -> new Line(lines.get(i).strip(), Location.of(origin.name(), first + i)))
                .toList();
    }

    <E extends TextElement> Map<String, E> byLanguage(List<E> elements) {
        Map<String, E> texts = new LinkedHashMap<>();
        for (E element : elements) {
            String language = language(element);
            if (texts.putIfAbsent(language, element) != null) {
                error("duplicate", element, "this text is there in '" + language + "' already. Give it another lang.");
            }
        }
        return texts;
    }

    String language(TextElement element) {
        return Objects.requireNonNullElse(element.getLang(), root.getLanguage());
    }

    Translated translated(List<? extends TextElement> elements) {
        Map<String, String> texts = new LinkedHashMap<>();
        byLanguage(elements).forEach((language, element) -> texts.put(language, prose(element)));
        return new Translated(texts);
    }

    Translated translated(List<? extends TextElement> elements, String otherwise) {
        return elements.isEmpty() ? Translated.of(otherwise) : translated(elements);
    }

    /** Returns a text with its lines joined; only a blank line starts a new paragraph. */
    static String prose(TextElement element) {
        return Stream.of(element.getValue().strip().split("\\n\\s*\\n", -1))
                .map(paragraph -> paragraph.strip().replaceAll("\\s+", " "))
                .collect(Collectors.joining("\n"));
    }

    static <E> List<E> all(List<?> children, Class<E> type) {
        return children.stream().filter(type::isInstance).map(type::cast).toList();
    }

    /** Returns attributes that are named after properties, in the order of their names. */
    static Map<String, String> named(Map<QName, String> attributes) {
        Map<String, String> named = new TreeMap<>();
        attributes.forEach((name, value) -> named.put(name.getLocalPart(), value));
        return named;
    }

    static List<String> words(@Nullable String text) {
        return text == null || text.isBlank() ? List.of() : List.of(text.strip().split("\\s+", -1));
    }

    /** Returns the constant that the schema spells in lower case, with hyphens. */
    static <E extends Enum<E>> E constant(Class<E> type, String name) {
        return Enum.valueOf(type, name.toUpperCase(Locale.ROOT).replace('-', '_'));
    }

    static LocalDate date(XMLGregorianCalendar date) {
        return LocalDate.of(date.getYear(), date.getMonth(), date.getDay());
    }
}
