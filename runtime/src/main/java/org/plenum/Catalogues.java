package org.plenum;

import java.nio.file.Path;
import java.util.List;
import org.plenum.catalogue.Catalogue;
import org.plenum.dictionary.Dictionary;
import org.plenum.function.WebAccess;
import org.plenum.problem.Finding;
import org.plenum.problem.Findings;
import org.plenum.problem.InputException;
import org.plenum.validation.CatalogueCheck;
import org.plenum.xml.XmlFormat;

/**
 * Reads catalogues.
 *
 * <pre>{@code
 * Catalogue radiators = Catalogues.read(Path.of("radiators.xml"));
 * Product radiator = radiators.select().with("Type", "11").with("Height", "300").with("Length", "1600").product();
 * }</pre>
 */
public final class Catalogues {
    private Catalogues() {}

    /** Reads a catalogue whose functions may call no web service. */
    public static Catalogue read(Path file) {
        return read(file, WebAccess.NONE);
    }

    /**
     * Reads a catalogue: its file, or a zip that holds it with its media.
     *
     * @throws InputException with the first of its errors
     */
    public static Catalogue read(Path file, WebAccess access) {
        Findings findings = new Findings();
        return findings.unlessFaulty(XmlFormat.catalogue(file, access, findings), file.toString());
    }

    /** Reads a dictionary file. */
    public static Dictionary dictionary(Path file) {
        Findings findings = new Findings();
        return findings.unlessFaulty(XmlFormat.dictionary(file, findings), file.toString());
    }

    /** Returns the dictionary that every catalogue may use without importing it. */
    public static Dictionary builtInDictionary() {
        return XmlFormat.builtIn();
    }

    /** Returns all the faults of a catalogue or a dictionary, by file and line. No web service is called. */
    public static List<Finding> validate(Path file) {
        Findings findings = new Findings();
        XmlFormat.check(file, findings).ifPresent(catalogue -> CatalogueCheck.run(catalogue, findings));
        return findings.all();
    }
}
