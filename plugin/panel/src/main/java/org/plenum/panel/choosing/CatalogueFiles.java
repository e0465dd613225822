package org.plenum.panel.choosing;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.plenum.files.StoredFile;
import org.plenum.problem.FileProblems;
import org.plenum.problem.InputException;
import org.plenum.problem.Location;
import org.plenum.text.Names;
import org.plenum.xml.XmlFormat;

/** Tells which files of a folder are meant as catalogues. */
final class CatalogueFiles {
    private static final Pattern IN_FOLDER = Pattern.compile("(?is)[^.].*\\.(xml|vdi|zip|ifc|ifczip)");

    /** A maker's own folder also holds media, among which a zip or an IFC file is no catalogue. */
    private static final Pattern IN_SUBFOLDER = Pattern.compile("(?is)[^.].*\\.(xml|vdi)");

    private static final Pattern DICTIONARY = Pattern.compile("<(\\w+:)?dictionary\\s");
    private static final int HEAD_BYTES = 1 << 16;

    private CatalogueFiles() {}

    /** Returns the file itself, or those in a folder and one level below it, by name. */
    static List<Path> at(Path source) {
        if (Files.isRegularFile(source)) {
            return List.of(source);
        }
        if (!Files.isDirectory(source)) {
            throw new InputException(Location.of(source.toString()), "there is no such folder of catalogues.");
        }
        List<Path> files = new ArrayList<>();
        for (Path child : children(source)) {
            if (!Files.isDirectory(child)) {
                files.addAll(isCatalogue(child, IN_FOLDER) ? List.of(child) : List.of());
            } else if (Files.isReadable(child)
                    && !String.valueOf(child.getFileName()).startsWith(".")) {
                children(child).stream()
                        .filter(file -> isCatalogue(file, IN_SUBFOLDER))
                        .forEach(files::add);
            }
        }
        return files;
    }

    private static List<Path> children(Path folder) {
        try (Stream<Path> children = Files.list(folder)) {
            return children.sorted().toList();
        } catch (IOException e) {
            throw FileProblems.reading(folder, e);
        }
    }

    private static boolean isCatalogue(Path file, Pattern names) {
        return Files.isRegularFile(file)
                && names.matcher(String.valueOf(file.getFileName())).matches()
                && !isDictionary(file);
    }

    private static boolean isDictionary(Path file) {
        try (InputStream in = Files.newInputStream(file)) {
            String head = new String(in.readNBytes(HEAD_BYTES), StandardCharsets.ISO_8859_1).replace("\0", "");
            return Names.key(file.toString()).endsWith(".xml")
                    && DICTIONARY.matcher(head).find()
                    && !XmlFormat.isCatalogue(StoredFile.of(file));
        } catch (IOException e) {
            // Reading it as a catalogue will say what is wrong.
            return false;
        }
    }
}
