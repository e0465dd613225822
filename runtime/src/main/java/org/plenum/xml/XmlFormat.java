package org.plenum.xml;

import java.nio.file.Path;
import java.util.Optional;
import org.plenum.catalogue.Catalogue;
import org.plenum.dictionary.Dictionary;
import org.plenum.files.Bundle;
import org.plenum.files.StoredFile;
import org.plenum.function.WebAccess;
import org.plenum.problem.Findings;
import org.plenum.problem.InputException;
import org.plenum.xml.internal.CatalogueElement;

/** Reads the XML format. Each method returns nothing, or only a part, if it adds errors to the findings. */
public final class XmlFormat {
    private XmlFormat() {}

    /** Loads the schema and its binding on a daemon thread, so that the first reading waits less. */
    public static void warmUp() {
        Thread thread = new Thread(XmlParser::load, "plenum-xml-start");
        thread.setDaemon(true);
        // A failure happens again in the first reading, which has someone to report it to.
        thread.setUncaughtExceptionHandler((failed, cause) -> {});
        thread.start();
    }

    /** Reads a catalogue's file, or a zip that holds one. */
    public static Optional<Catalogue> catalogue(Path file, WebAccess access, Findings findings) {
        return new References(access).catalogue(CatalogueFile.at(StoredFile.of(file)), findings);
    }

    /** Reads a catalogue that is about to be saved as that file. Findings call its text by the name. */
    public static Optional<Catalogue> unsaved(String text, String name, Path file, Findings findings) {
        StoredFile source = StoredFile.of(file);
        return XmlParser.parse(new Origin.Unsaved(text, name, source), findings).flatMap(xml -> {
            if (xml.root() instanceof CatalogueElement root) {
                return new CatalogueReader(xml, new References(WebAccess.NONE)).read(root, source);
            }
            xml.error("format", xml.root(), "this is a dictionary, not a catalogue.");
            return Optional.empty();
        });
    }

    /** Reads an excerpt, or refuses it with its first error. */
    public static Catalogue excerpt(byte[] zip, String name, WebAccess access) {
        StoredFile main = Bundle.unpack(zip, name)
                .find(Excerpt.MAIN)
                .orElseThrow(() -> new InputException("it holds no " + Excerpt.MAIN + "."));
        Findings findings = new Findings();
        Optional<Catalogue> catalogue = References.inExcerpt(access).catalogue(main, findings);
        findings.errors().stream().findFirst().ifPresent(error -> {
            throw new InputException(error.where(), error.message());
        });
        return catalogue.orElseThrow();
    }

    /** Tells whether a file in a zip is a catalogue in this format. */
    public static boolean isCatalogue(StoredFile file) {
        return CatalogueFile.isCatalogue(file);
    }

    public static Optional<Dictionary> dictionary(Path file, Findings findings) {
        return XmlParser.parse(new Origin.Stored(StoredFile.of(file)), findings).flatMap(new Imports()::dictionaryIn);
    }

    /** Reads a catalogue or a dictionary for its faults, past those against the schema, and returns it if it is a catalogue. */
    public static Optional<Catalogue> check(Path file, Findings findings) {
        StoredFile source = CatalogueFile.at(StoredFile.of(file));
        return XmlParser.parseWhatFits(new Origin.Stored(source), findings).flatMap(xml -> {
            FileCheck.run(xml);
            if (xml.root() instanceof CatalogueElement root) {
                return new CatalogueReader(xml, new References(WebAccess.NONE)).read(root, source);
            }
            return new Imports().dictionaryIn(xml).flatMap(unused -> Optional.empty());
        });
    }

    public static Dictionary builtIn() {
        return Imports.builtIn();
    }
}
