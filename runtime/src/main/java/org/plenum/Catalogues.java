package org.plenum;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.ServiceLoader;
import java.util.function.Consumer;
import org.plenum.catalogue.Catalogue;
import org.plenum.catalogue.CatalogueFormat;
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
        return read(file, access, warning -> {});
    }

    /** Reads a catalogue, and tells the listener of each warning, such as that a part could not be read. */
    public static Catalogue read(Path file, WebAccess access, Consumer<Finding> warnings) {
        Findings findings = new Findings();
        Catalogue catalogue = findings.unlessFaulty(
                ofOtherFormat(file, findings).or(() -> XmlFormat.catalogue(file, access, findings)), file.toString());
        findings.all().forEach(warnings);
        return catalogue;
    }

    private static Optional<Catalogue> ofOtherFormat(Path file, Findings findings) {
        return ServiceLoader.load(CatalogueFormat.class, Catalogues.class.getClassLoader()).stream()
                .map(ServiceLoader.Provider::get)
                .filter(format -> format.recognises(file))
                .findFirst()
                .map(format -> format.read(file, findings));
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
        ofOtherFormat(file, findings)
                .or(() -> XmlFormat.check(file, findings))
                .ifPresent(catalogue -> CatalogueCheck.run(catalogue, findings));
        return findings.all();
    }
}
