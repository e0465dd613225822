package org.plenum.ifc.facility;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.plenum.catalogue.Catalogue;
import org.plenum.files.AtomicFile;
import org.plenum.files.StoredFile;
import org.plenum.ifc.step.Entity;
import org.plenum.ifc.step.StepFile;
import org.plenum.problem.FileProblems;
import org.plenum.problem.InputException;
import org.plenum.problem.Location;

/**
 * Finds the files that a model's links name: in the catalogues from which products were placed since it was opened, and
 * in the folder {@code product-documents} beside its file. No link leads anywhere else.
 */
public final class DocumentFolder {
    private static final int BLOCK = 1 << 16;

    private final Optional<Path> model;
    private final Map<String, StoredFile> offered = new HashMap<>();

    private DocumentFolder(Optional<Path> model) {
        this.model = model;
    }

    /** Takes the folder beside a model's file, which need not exist. */
    public static DocumentFolder beside(Path model) {
        return new DocumentFolder(Optional.of(model));
    }

    /** Serves a model that came from no file. */
    public static DocumentFolder nowhere() {
        return new DocumentFolder(Optional.empty());
    }

    /** Tells whether a location is one that Plenum gives to a catalogue's file. */
    public static boolean holds(String location) {
        return DocumentLocation.isOurs(location);
    }

    /** Returns a location in the folder for a file that belongs to no catalogue, whatever it is called. */
    public static String locationOfOther(String name) {
        return DocumentLocation.FOLDER + "/other/" + DocumentLocation.step(name);
    }

    /** Finds the file at a link's location. */
    public Optional<StoredFile> find(String location) {
        return Optional.ofNullable(offered.get(location)).or(() -> onDisk(location));
    }

    /** Finds the file of a linked document in a catalogue, if it came from that edition. */
    public static Optional<StoredFile> findIn(Catalogue catalogue, String location, Entity document) {
        return nameIn(catalogue, location, document).flatMap(name -> existing(() -> catalogue.medium(name)));
    }

    /** Returns what a catalogue calls a linked document, if it came from that edition. The file may be missing. */
    public static Optional<String> nameIn(Catalogue catalogue, String location, Entity document) {
        return nameInCatalogue(document)
                .filter(name -> DocumentLocation.of(catalogue.metadata(), name).equals(location));
    }

    /** Returns the name that a document of a placed product had in its catalogue. */
    public static Optional<String> nameInCatalogue(Entity document) {
        return DocumentLinks.nameInCatalogue(document);
    }

    /** Copies what a model links to beside its new file. Only a catalogue's own file replaces one that is there. */
    public void copyBeside(Path target, StepFile links) {
        links.all("IfcDocumentReference")
                .map(reference -> reference.text("Location"))
                .filter(DocumentLocation::isOurs)
                .distinct()
                .forEach(location -> {
                    Path copy = target.resolveSibling(location);
                    find(location)
                            .filter(file ->
                                    !Files.exists(copy) || (offered.containsKey(location) && differ(file, copy)))
                            .ifPresent(file -> copy(file, target, location));
                });
    }

    /** Notes a catalogue's file, if it is there, and returns its location. */
    String offer(Catalogue catalogue, String name) {
        String location = DocumentLocation.of(catalogue.metadata(), name);
        if (!offered.containsKey(location)) {
            existing(() -> catalogue.medium(name)).ifPresent(file -> offered.put(location, file));
        }
        return location;
    }

    private Optional<StoredFile> onDisk(String location) {
        return model.filter(file -> holds(location) && firstLink(file, location).isEmpty())
                .map(file -> file.resolveSibling(location))
                .filter(Files::isRegularFile)
                .map(StoredFile::of);
    }

    /** A folder that came with a model from someone else may hold links to any place. */
    private static Optional<Path> firstLink(Path model, String location) {
        return Stream.iterate(Path.of(location), Objects::nonNull, Path::getParent)
                .map(model::resolveSibling)
                .filter(Files::isSymbolicLink)
                .findFirst();
    }

    private static void copy(StoredFile file, Path model, String location) {
        firstLink(model, location).ifPresent(link -> {
            throw new InputException(
                    Location.of(link.toString()),
                    "is a symbolic link, and the products' documents are not copied through one. Make it a folder.");
        });
        Path copy = model.resolveSibling(location);
        try {
            Files.createDirectories(copy.resolveSibling(""));
        } catch (IOException e) {
            throw FileProblems.writing(copy, e);
        }
        AtomicFile.write(copy, out -> {
            try (InputStream in = file.open()) {
                in.transferTo(out);
            }
        });
    }

    private static boolean differ(StoredFile file, Path copy) {
        try (InputStream one = file.open();
                InputStream other = Files.newInputStream(copy)) {
            byte[] block;
            do {
                block = one.readNBytes(BLOCK);
                if (!Arrays.equals(block, other.readNBytes(BLOCK))) {
                    return true;
                }
            } while (block.length > 0);
            return false;
        } catch (IOException e) {
            throw FileProblems.reading(copy, e);
        }
    }

    private static Optional<StoredFile> existing(Supplier<StoredFile> search) {
        try {
            return Optional.of(search.get());
        } catch (InputException missingOrOutside) {
            return Optional.empty();
        }
    }
}
