package org.plenum.xml;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.plenum.dictionary.Dictionary;
import org.plenum.problem.Findings;
import org.plenum.problem.InputException;
import org.plenum.xml.internal.DictionaryElement;
import org.plenum.xml.internal.ImportElement;

/** Reads the dictionaries that a file imports, each once. The built-in dictionary is always the last import. */
final class Imports {
    private static final int MOST_DEPTH = 32;

    private final Map<Origin, Optional<Dictionary>> done = new HashMap<>();
    private final Map<Origin, Wording> wordings = new HashMap<>();
    private final List<Origin> open = new ArrayList<>();

    private static final class BuiltIn {
        static final Dictionary DICTIONARY = read();

        private static Dictionary read() {
            Findings findings = new Findings();
            Optional<Dictionary> dictionary =
                    XmlParser.parse(new Origin.BuiltIn("plenum.xml"), findings).flatMap(new Imports()::dictionaryIn);
            if (!findings.all().isEmpty()) {
                throw new IllegalStateException(findings.all().toString());
            }
            return dictionary.orElseThrow();
        }
    }

    static Dictionary builtIn() {
        return BuiltIn.DICTIONARY;
    }

    Optional<Dictionary> dictionaryIn(XmlFile xml) {
        if (xml.root() instanceof DictionaryElement root) {
            return definitions(xml, root.getDefinitions(), root.getSupplier(), root.getVersion());
        }
        xml.error("format", xml.root(), "this is a catalogue, but a dictionary is needed.");
        return Optional.empty();
    }

    /** Reads what a dictionary or a catalogue defines. Without one of its imports that would be all errors. */
    Optional<Dictionary> definitions(XmlFile xml, List<Object> children, String supplier, int version) {
        open.add(xml.origin());
        List<Optional<Dictionary>> imports = new ArrayList<>();
        for (ImportElement element : XmlFile.all(children, ImportElement.class)) {
            imports.add(
                    xml.attempt("import", element, () -> imported(xml, element)).flatMap(Function.identity()));
        }
        open.remove(open.size() - 1);
        if (!(xml.origin() instanceof Origin.BuiltIn)) {
            imports.add(Optional.of(builtIn()));
        }
        if (imports.stream().anyMatch(Optional::isEmpty)) {
            return Optional.empty();
        }
        List<Dictionary> all = imports.stream().flatMap(Optional::stream).toList();
        return Optional.of(new DictionaryReader(xml, children, all, new TermsReader(xml, supplier)).read(version));
    }

    private Optional<Dictionary> imported(XmlFile xml, ImportElement element) {
        Origin origin = xml.origin().sibling(element.getFile());
        if (open.contains(origin) || open.size() > MOST_DEPTH) {
            throw new InputException("these files import each other in a cycle: "
                    + open.stream().map(Origin::name).collect(Collectors.joining(" > ")) + " > " + origin.name() + ".");
        }
        Optional<Dictionary> dictionary = done.get(origin);
        if (dictionary == null) {
            Optional<XmlFile> parsed = XmlParser.parse(origin, xml.findings());
            parsed.ifPresent(file -> wordings.put(origin, file.wording()));
            dictionary = parsed.flatMap(this::dictionaryIn);
            done.put(origin, dictionary);
        }
        dictionary.ifPresent(found -> requireWanted(element, found));
        Optional.ofNullable(wordings.get(origin))
                .ifPresent(wording -> xml.wording().imports(element.getFile(), wording));
        return dictionary;
    }

    private static void requireWanted(ImportElement wanted, Dictionary found) {
        if (wanted.getId() != null && !wanted.getId().equals(found.id())) {
            throw new InputException(
                    wanted.getFile() + " is the dictionary '" + found.id() + "', not '" + wanted.getId() + "'.");
        }
        if (wanted.getVersion() != null && found.version() < wanted.getVersion()) {
            throw new InputException(wanted.getFile() + " has version " + found.version() + ", but version "
                    + wanted.getVersion() + " or later is needed.");
        }
    }
}
