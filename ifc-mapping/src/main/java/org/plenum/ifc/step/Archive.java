package org.plenum.ifc.step;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.zip.ZipEntry;
import java.util.zip.ZipException;
import java.util.zip.ZipFile;
import java.util.zip.ZipOutputStream;
import org.plenum.files.Unzipping;
import org.plenum.problem.Candidates;
import org.plenum.problem.InputException;
import org.plenum.problem.Location;

/**
 * An {@code .ifczip} file.
 *
 * @param model the entry that is the model; others, such as textures, are carried along
 */
record Archive(Path file, String model) {

    static Optional<Archive> at(Path file, String name) throws IOException {
        try (InputStream in = Files.newInputStream(file)) {
            if (in.read() != 'P' || in.read() != 'K') {
                return Optional.empty();
            }
        }
        try (ZipFile zip = open(file)) {
            Unzipping.requireWithin(Source.MOST_GIGABYTES, zip, name);
            List<String> entries = zip.stream()
                    .map(ZipEntry::getName)
                    .filter(entry -> !entry.startsWith("__MACOSX/"))
                    .toList();
            List<String> models = entries.stream()
                    .filter(entry -> entry.toLowerCase(Locale.ROOT).matches("(?s).*\\.ifc(xml)?"))
                    .toList();
            if (models.size() != 1) {
                throw new InputException(
                        Location.of(name),
                        "an .ifczip must hold exactly one .ifc file, but this holds " + Candidates.near(".ifc", entries)
                                + ".");
            }
            return Optional.of(new Archive(file, models.get(0)));
        }
    }

    Source unpack(String name) throws IOException {
        try (ZipFile zip = open(file);
                InputStream in = Unzipping.open(zip, zip.getEntry(model))) {
            return Source.read(in, name);
        }
    }

    void copyOthers(ZipOutputStream out) throws IOException {
        try (ZipFile zip = open(file)) {
            Set<String> done = new HashSet<>(List.of(model));
            for (ZipEntry entry : zip.stream().toList()) {
                if (done.add(entry.getName())) {
                    out.putNextEntry(new ZipEntry(entry.getName()));
                    try (InputStream in = Unzipping.open(zip, entry)) {
                        in.transferTo(out);
                    }
                }
            }
        }
    }

    /** Windows writes names in its old code page, without saying so. */
    private static ZipFile open(Path file) throws IOException {
        try {
            return new ZipFile(file.toFile());
        } catch (ZipException e) {
            return new ZipFile(file.toFile(), Charset.forName("IBM437"));
        }
    }
}
