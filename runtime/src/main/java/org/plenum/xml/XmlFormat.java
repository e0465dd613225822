package org.plenum.xml;

import java.nio.file.Path;
import java.util.Optional;
import org.plenum.catalogue.Catalogue;
import org.plenum.dictionary.Dictionary;
import org.plenum.function.WebAccess;
import org.plenum.problem.Findings;
import org.plenum.xml.internal.CatalogueElement;

/** Reads the XML format. Each method returns nothing, or only a part, if it adds errors to the findings. */
public final class XmlFormat {
    private XmlFormat() {}

    public static Optional<Catalogue> catalogue(Path file, WebAccess access, Findings findings) {
        return XmlParser.parse(new Origin.OnDisk(file), findings).flatMap(xml -> {
            if (xml.root() instanceof CatalogueElement root) {
                return new CatalogueReader(xml, access).read(root, file);
            }
            xml.error(
                    "format",
                    xml.root(),
                    "this is a dictionary, which has no products. Name a catalogue that imports it.");
            return Optional.empty();
        });
    }

    public static Optional<Dictionary> dictionary(Path file, Findings findings) {
        return XmlParser.parse(new Origin.OnDisk(file), findings).flatMap(new Imports()::dictionaryIn);
    }

    /** Reads a catalogue or a dictionary for its faults, and returns it if it is a catalogue. */
    public static Optional<Catalogue> check(Path file, Findings findings) {
        return XmlParser.parse(new Origin.OnDisk(file), findings).flatMap(xml -> {
            if (xml.root() instanceof CatalogueElement root) {
                return new CatalogueReader(xml, WebAccess.NONE).read(root, file);
            }
            return new Imports().dictionaryIn(xml).flatMap(unused -> Optional.empty());
        });
    }

    public static Dictionary builtIn() {
        return Imports.builtIn();
    }
}
