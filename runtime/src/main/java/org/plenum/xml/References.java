package org.plenum.xml;

import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import org.plenum.catalogue.Catalogue;
import org.plenum.files.StoredFile;
import org.plenum.function.WebAccess;
import org.plenum.problem.Findings;
import org.plenum.problem.InputException;
import org.plenum.xml.internal.CatalogueElement;

/** Reads catalogues, and those that they refer to when they are first needed, each once. */
final class References {
    private final WebAccess access;
    private final boolean inExcerpt;
    private final Map<Map.Entry<StoredFile, String>, StoredFile> found = new HashMap<>();
    private final Map<StoredFile, Supplier<Catalogue>> read = new HashMap<>();

    References(WebAccess access) {
        this(access, false);
    }

    private References(WebAccess access, boolean inExcerpt) {
        this.access = access;
        this.inExcerpt = inExcerpt;
    }

    /** Reads files that stand for the catalogues from which they were cut. */
    static References inExcerpt(WebAccess access) {
        return new References(access, true);
    }

    /** Returns a catalogue's file check data. Outside an excerpt, no file can claim another's. */
    String checksum(XmlFile xml, CatalogueElement root) {
        return inExcerpt && root.getExcerptOf() != null ? root.getExcerptOf() : xml.checksum();
    }

    WebAccess access() {
        return access;
    }

    Optional<Catalogue> catalogue(StoredFile file, Findings findings) {
        return XmlParser.parse(new Origin.Stored(file), findings).flatMap(xml -> {
            if (xml.root() instanceof CatalogueElement root) {
                return new CatalogueReader(xml, this).read(root, file);
            }
            xml.error(
                    "format",
                    xml.root(),
                    "this is a dictionary, which has no products. Name a catalogue that imports it.");
            return Optional.empty();
        });
    }

    /** A catalogue whose neighbour is missing still opens; only the accessories from there cannot be had. */
    Supplier<Catalogue> to(StoredFile from, String file, String id) {
        return () -> {
            Catalogue other = once(from, file);
            if (!other.metadata().id().equals(id)) {
                throw new InputException(
                        file + " is the catalogue '" + other.metadata().id() + "', not '" + id + "'.");
            }
            return other;
        };
    }

    private synchronized Catalogue once(StoredFile from, String name) {
        StoredFile file = found.computeIfAbsent(Map.entry(from, name), same -> from.sibling(name));
        return read.computeIfAbsent(file, this::outcome).get();
    }

    private Supplier<Catalogue> outcome(StoredFile file) {
        Findings findings = new Findings();
        Optional<Catalogue> catalogue = catalogue(CatalogueFile.at(file), findings);
        return () -> findings.unlessFaulty(catalogue, file.toString());
    }
}
