package org.plenum.xml;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import org.plenum.catalogue.Catalogue;
import org.plenum.files.AtomicFile;
import org.plenum.files.StoredFile;
import org.plenum.function.WebAccess;
import org.plenum.problem.Findings;
import org.plenum.problem.InputException;
import org.plenum.xml.internal.CatalogueElement;

/**
 * A catalogue of another format, as the elements of Plenum's. It is read without the schema, which it must fit.
 *
 * @param checksum of the source
 * @param again makes the root anew, so that a catalogue need not hold it for the sake of its excerpts
 */
public record Translation(StoredFile source, String checksum, Element root, Supplier<Element> again) {
    public Translation(StoredFile source, String checksum, Element root) {
        this(source, checksum, root, () -> root);
    }

    /** Returns the checksum of a source's text. */
    public static String checksumOf(String text) {
        return XmlText.checksum(text);
    }

    /** Returns the catalogue. Findings name the lines of the source. */
    public Optional<Catalogue> read(WebAccess access, Findings findings) {
        return read(bound(findings), access);
    }

    /** Does the same, and also finds the faults that hinder no reading. */
    public Optional<Catalogue> check(Findings findings) {
        XmlFile xml = bound(findings);
        FileCheck.run(xml);
        return read(xml, WebAccess.NONE);
    }

    /**
     * Saves it as XML, and copies its media beside that. Those that the source lacks get one warning.
     *
     * @return how many media were copied
     * @throws InputException if a medium's place is taken by another file; nothing is written then
     */
    public int write(Path file, Findings findings) {
        MediaCopy media = new MediaCopy(this, file, findings);
        AtomicFile.write(file, out -> ElementWriter.write(root, out));
        return media.copy();
    }

    /** Static, so that the elements can be collected while the catalogue is built. */
    private static Optional<Catalogue> read(XmlFile xml, WebAccess access) {
        StoredFile source = ((Origin.Stored) xml.origin()).file();
        return new CatalogueReader(xml, new References(access)).read((CatalogueElement) xml.root(), source);
    }

    private XmlFile bound(Findings findings) {
        List<Element> deferred = new ArrayList<>();
        return new XmlFile(
                new Origin.Stored(source),
                XmlParser.bind(root, deferred),
                checksum,
                findings,
                Optional.of(deferred),
                Wording.translated(again));
    }
}
