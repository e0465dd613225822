package org.plenum.xml;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.plenum.files.AtomicFile;
import org.plenum.files.StoredFile;
import org.plenum.problem.FileProblems;
import org.plenum.problem.Findings;
import org.plenum.problem.InputException;
import org.plenum.problem.Location;

/** Copies the documents and pictures of a translated catalogue to where its XML will look for them. */
final class MediaCopy {
    private final Map<Path, StoredFile> copies = new LinkedHashMap<>();

    /** Plans the copies, and refuses to replace a file by another. */
    MediaCopy(Translation translation, Path catalogue, Findings findings) {
        Map<String, Integer> lines = new LinkedHashMap<>();
        collect(translation.root(), lines);
        List<String> missing = new ArrayList<>();
        lines.keySet()
                .forEach(name -> find(translation.source(), name)
                        .ifPresentOrElse(
                                medium -> plan(medium, catalogue.resolveSibling(name.replace('\\', '/'))),
                                () -> missing.add(name)));
        if (!missing.isEmpty()) {
            findings.warning(
                    "media",
                    Location.of(translation.source().toString(), lines.getOrDefault(missing.get(0), 0)),
                    missing.size() + " of the " + lines.size() + " media are not with the file, such as '"
                            + missing.get(0) + "'. The catalogue names them all the same.");
        }
    }

    int copy() {
        copies.forEach((target, medium) -> {
            try {
                Files.createDirectories(target.toAbsolutePath().getParent());
            } catch (IOException e) {
                throw FileProblems.writing(target, e);
            }
            AtomicFile.write(target, out -> {
                try (InputStream in = medium.open()) {
                    in.transferTo(out);
                }
            });
        });
        return copies.size();
    }

    private static void collect(Element element, Map<String, Integer> lines) {
        if (element.name().equals("document")) {
            lines.putIfAbsent(element.get("file").replace("{{", "{").replace("}}", "}"), element.line());
        } else if (element.name().equals("option") && !element.get("picture").isEmpty()) {
            lines.putIfAbsent(element.get("picture"), element.line());
        }
        element.children().forEach(child -> collect(child, lines));
    }

    private static Optional<StoredFile> find(StoredFile source, String name) {
        try {
            return Optional.of(source.inFolder(name));
        } catch (InputException missingOrOutside) {
            return Optional.empty();
        }
    }

    private void plan(StoredFile medium, Path target) {
        if (!Files.exists(target)) {
            copies.put(target, medium);
        } else if (!Arrays.equals(medium.bytes(), StoredFile.of(target).bytes())) {
            throw new InputException(
                    Location.of(target.toString()),
                    "is there already, and is not the catalogue's file of that name. Import into another folder.");
        }
    }
}
