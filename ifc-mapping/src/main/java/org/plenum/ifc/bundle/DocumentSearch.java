package org.plenum.ifc.bundle;

import java.net.URLDecoder;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.plenum.catalogue.Catalogue;
import org.plenum.files.StoredFile;
import org.plenum.ifc.facility.DocumentFolder;
import org.plenum.ifc.step.Entity;
import org.plenum.problem.InputException;

/** Looks for a linked file in the model's own folder of documents, and where the user has allowed it. */
record DocumentSearch(DocumentFolder own, List<Catalogue> catalogues, List<Path> folders) {
    private static final Pattern ABSOLUTE = Pattern.compile("/|[A-Za-z][\\w+.-]*:");
    private static final Pattern HIDDEN = Pattern.compile("(^|/)\\.[^./]");

    /**
     * Returns the file, if it is found.
     *
     * @param document the model's reference or information
     */
    Optional<StoredFile> find(String location, Optional<Entity> document) {
        return own.find(location)
                .or(() -> catalogues.stream()
                        .flatMap(catalogue ->
                                document.flatMap(entity -> DocumentFolder.findIn(catalogue, location, entity)).stream())
                        .findFirst())
                .or(() -> folders.stream()
                        .flatMap(
                                folder -> readings(location, document).flatMap(name -> inFolder(folder, name).stream()))
                        .findFirst());
    }

    /** Says how to bring in a file that was not found. */
    String remedy(String location, Optional<Entity> document) {
        if (!DocumentFolder.holds(location)) {
            return "Name the folder that holds it (--documents).";
        }
        return catalogues.stream()
                .flatMap(catalogue ->
                        document.flatMap(entity -> DocumentFolder.nameIn(catalogue, location, entity)).stream())
                .findFirst()
                .map(name -> "Its catalogue lacks the file too: get '" + name
                        + "' from the maker, and name the folder that holds it (--documents).")
                .orElse("It is not beside the model. If its catalogue came with the file, name that (--catalogue); "
                        + "otherwise get it from the maker, and name its folder (--documents).");
    }

    /** Returns the relative names that a link may mean. An absolute one is that of another machine. */
    private static Stream<String> readings(String location, Optional<Entity> document) {
        String link = location.replace('\\', '/');
        String name = ABSOLUTE.matcher(link).lookingAt() ? link.substring(link.lastIndexOf('/') + 1) : link;
        Stream<String> names = DocumentFolder.holds(location)
                ? Stream.concat(
                        Stream.of(name, name.substring(name.indexOf('/') + 1)),
                        document.flatMap(DocumentFolder::nameInCatalogue).stream())
                : Stream.of(name, decoded(name));
        return names.filter(
                reading -> !HIDDEN.matcher(reading.replace('\\', '/')).find());
    }

    private static String decoded(String name) {
        try {
            return URLDecoder.decode(name.replace("+", "%2B"), StandardCharsets.UTF_8);
        } catch (IllegalArgumentException noUrl) {
            return name;
        }
    }

    private static Optional<StoredFile> inFolder(Path folder, String name) {
        try {
            // A stored file searches the folder that it stands in, and need not exist for that.
            return Optional.of(StoredFile.of(folder.resolve("model")).inFolder(name));
        } catch (InputException missingOrOutside) {
            return Optional.empty();
        }
    }
}
