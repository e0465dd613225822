package org.plenum.cli;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.plenum.Catalogues;
import org.plenum.catalogue.Catalogue;
import org.plenum.ifc.Model;
import org.plenum.ifc.bundle.HandoverPackage;
import org.plenum.ifc.handover.Handover;
import org.plenum.problem.InputException;
import org.plenum.problem.Location;
import org.plenum.text.Names;
import picocli.CommandLine.Option;

/** Where the documents of a handover package are found. */
final class PackageOptions {
    @Option(
            names = "--catalogue",
            paramLabel = "FILE",
            order = 50,
            description =
                    "For a .zip: a catalogue that has documents which are not beside MODEL. Repeat it for several.")
    private List<Path> catalogues = new ArrayList<>();

    @Option(
            names = "--documents",
            paramLabel = "DIR",
            order = 51,
            description = "For a .zip: a folder from which the files that MODEL links to may be taken.")
    private List<Path> folders = new ArrayList<>();

    private final List<Catalogue> read = new ArrayList<>();

    static boolean isPackage(Path file) {
        return Names.key(file.toString()).endsWith(".zip");
    }

    /** Reads the catalogues and refuses what is wrong, before a model is changed. Either may itself be a zip. */
    void prepare(String source, Optional<Path> out) {
        Optional<String> zip = out.filter(PackageOptions::isPackage).map(Path::toString);
        if (zip.isEmpty() && !(catalogues.isEmpty() && folders.isEmpty())) {
            throw new InputException("--catalogue and --documents find the documents of a package. Add -o FILE.zip.");
        }
        if (zip.isPresent()
                && Stream.concat(Stream.of(source), catalogues.stream().map(Path::toString))
                        .anyMatch(input -> OpenModel.isSame(input, zip.get()))) {
            throw new InputException(
                    Location.of(zip.get()), "the package would replace its own input. Name another file.");
        }
        folders.forEach(HandoverPackage::requireFolder);
        catalogues.stream().map(Catalogues::read).forEach(read::add);
    }

    HandoverPackage.Packed write(Model model, Handover handover, Path file) {
        HandoverPackage zip = HandoverPackage.of(model, handover).documentsFrom(read);
        folders.forEach(zip::documentsIn);
        return zip.write(file);
    }
}
