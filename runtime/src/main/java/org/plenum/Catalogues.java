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
import org.plenum.problem.Location;
import org.plenum.script.Script;
import org.plenum.validation.CatalogueCheck;
import org.plenum.vdi.VdiFormat;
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
    /** How many findings of one kind are told. A maker's file may have the same fault on thousands of lines. */
    private static final int MOST_WARNINGS = 5;

    private static final int MOST_FINDINGS = 20;

    private Catalogues() {}

    /** Starts the XML reader and GraalJS on daemon threads, so that the first catalogue and its first result come sooner. */
    public static void warmUp() {
        XmlFormat.warmUp();
        Script.warmUp();
    }

    /** Reads a catalogue whose functions may call no web service. */
    public static Catalogue read(Path file) {
        return read(file, WebAccess.NONE);
    }

    /**
     * Reads a catalogue in Plenum's XML or VDI 3805: its file, or a zip that holds it with its media. Warnings are logged.
     *
     * @throws InputException with the first of its errors
     */
    public static Catalogue read(Path file, WebAccess access) {
        return read(
                file,
                access,
                warning -> System.getLogger(Catalogues.class.getName())
                        .log(System.Logger.Level.WARNING, warning.where() + ": " + warning.message()));
    }

    /**
     * Reads a catalogue, and tells the listener of warnings, such as that a part could not be read. It may hear of a
     * shape that is left out later, on the thread that first needs the shape.
     */
    public static Catalogue read(Path file, WebAccess access, Consumer<Finding> warnings) {
        Findings findings = new Findings();
        Catalogue catalogue = findings.unlessFaulty(
                ofOtherFormat(file, findings)
                        .or(() -> VdiFormat.isMeant(file)
                                ? VdiFormat.translate(file, findings).read(access, findings)
                                : XmlFormat.catalogue(file, access, findings)),
                file.toString());
        findings.tell(warnings, MOST_WARNINGS);
        return catalogue;
    }

    /**
     * Reads what {@link org.plenum.catalogue.Excerpts} cut from a catalogue. It has that catalogue's metadata, and may come from anywhere: its
     * size is limited, and it reaches no file.
     *
     * @param name what messages call it
     * @throws InputException if it is damaged or too large
     */
    public static Catalogue readExcerpt(byte[] excerpt, String name, WebAccess access) {
        return XmlFormat.excerpt(excerpt, name, access);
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

    /** Returns all the faults of a catalogue or a dictionary, by file and line; of a VDI 3805 file, the first of each kind. No web service is called. */
    public static List<Finding> validate(Path file) {
        Findings findings = new Findings();
        Optional<Catalogue> other = ofOtherFormat(file, findings);
        boolean vdi = other.isEmpty() && VdiFormat.isMeant(file);
        other.or(() -> vdi
                        ? findings.attempt(
                                        "format",
                                        Location.of(file.toString()),
                                        () -> VdiFormat.translate(file, findings))
                                .flatMap(translation -> translation.check(findings))
                        : XmlFormat.check(file, findings))
                .ifPresent(catalogue -> CatalogueCheck.run(catalogue, findings));
        return vdi ? findings.shortened(MOST_FINDINGS) : findings.all();
    }
}
