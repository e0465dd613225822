package org.plenum.vdi;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.plenum.function.WebAccess;
import org.plenum.problem.FileProblems;
import org.plenum.problem.Finding;
import org.plenum.problem.Findings;
import org.plenum.problem.InputException;
import org.plenum.problem.Location;
import org.plenum.selection.Count;
import org.plenum.xml.Translation;

/**
 * What became of a VDI 3805 file that was saved as Plenum's XML.
 *
 * @param media how many pictures and documents were copied beside it
 * @param warnings the first of each kind
 */
public record VdiImport(Count products, int media, List<Finding> warnings) {
    private static final int MOST_WARNINGS = 20;

    public VdiImport {
        warnings = List.copyOf(warnings);
    }

    /**
     * Writes the catalogue of a file that is bare or zipped.
     *
     * @throws InputException if it cannot be read, or another file would be lost; nothing is written then
     */
    public static VdiImport run(Path file, Path catalogue) {
        Findings findings = new Findings();
        Translation translation = VdiFormat.translate(file, findings);
        try {
            if (Files.exists(catalogue) && Files.isSameFile(file, catalogue)) {
                throw new InputException(Location.of(catalogue.toString()), "is the file to import. Name another.");
            }
        } catch (IOException e) {
            throw FileProblems.writing(catalogue, e);
        }
        Count products = findings.unlessFaulty(translation.read(WebAccess.NONE, findings), file.toString())
                .select()
                .count();
        int media = translation.write(catalogue, findings);
        return new VdiImport(products, media, findings.shortened(MOST_WARNINGS));
    }
}
