package org.plenum.vdi;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.regex.Pattern;
import org.plenum.files.StoredFile;
import org.plenum.problem.Candidates;
import org.plenum.problem.Findings;
import org.plenum.problem.InputException;
import org.plenum.problem.Location;
import org.plenum.text.Names;
import org.plenum.text.TextFile;
import org.plenum.xml.Element;
import org.plenum.xml.Translation;
import org.plenum.xml.XmlFormat;

/** Finds VDI 3805 files and translates them. */
public final class VdiFormat {
    private static final Pattern HEADER = Pattern.compile("\\W*010;");
    private static final int HEAD_BYTES = 1024;

    private VdiFormat() {}

    /** Tells whether a file, or the one meant in a zip, begins as VDI 3805 does or is named so. */
    public static boolean isMeant(Path file) {
        return !candidates(StoredFile.of(file)).isEmpty();
    }

    /**
     * Translates a file, bare or zipped with its media. Its faults are added to the findings as warnings.
     *
     * @throws InputException if it is not VDI 3805, or has no product
     */
    public static Translation translate(Path file, Findings findings) {
        StoredFile given = StoredFile.of(file);
        StoredFile source = main(given);
        byte[] bytes = source.bytes();
        String text = TextFile.unicode(bytes)
                .orElseGet(() -> new String(bytes, Charset.forName("windows-1252")).replace("\r\n", "\n"));

        List<String> beside = given.contents().orElse(List.of()).stream()
                .map(StoredFile::path)
                .filter(path -> path.startsWith(folder(source)))
                .map(path -> path.substring(folder(source).length()))
                .toList();
        String checksum = Translation.checksumOf(text);
        Function<Findings, Element> translator = heard -> {
            Warnings warnings = new Warnings(source.toString(), heard);
            return new Translator(RecordTree.of(text, warnings), beside, warnings).catalogue();
        };
        return new Translation(source, checksum, translator.apply(findings), () -> translator.apply(new Findings()));
    }

    private static String folder(StoredFile file) {
        return file.path().substring(0, file.path().lastIndexOf('/') + 1);
    }

    private static StoredFile main(StoredFile given) {
        List<StoredFile> found = candidates(given);
        if (found.size() < 2) {
            return found.isEmpty() ? given : found.get(0);
        }
        return found.stream()
                .filter(file -> Names.same(stem(file), stem(given)))
                .findFirst()
                .orElseThrow(() -> new InputException(
                        Location.of(given.toString()),
                        "this zip holds several VDI 3805 files: "
                                + Candidates.near(
                                        ".vdi",
                                        found.stream().map(StoredFile::path).toList())
                                + ". Name the zip after the one that you want."));
    }

    private static String stem(StoredFile file) {
        return file.path().replaceAll(".*/|\\.[^./]*$", "");
    }

    private static List<StoredFile> candidates(StoredFile file) {
        Optional<List<StoredFile>> zipped = file.contents();
        if (zipped.isEmpty()) {
            return isNamedSo(file) || beginsSo(file) ? List.of(file) : List.of();
        }
        return zipped.get().stream().anyMatch(XmlFormat::isCatalogue)
                ? List.of()
                : zipped.get().stream()
                        .filter(entry -> isNamedSo(entry)
                                || (Names.key(entry.path()).matches(".*\\.(txt|\\d+)") && beginsSo(entry)))
                        .toList();
    }

    private static boolean isNamedSo(StoredFile file) {
        return Names.key(file.path()).endsWith(".vdi");
    }

    private static boolean beginsSo(StoredFile file) {
        // What comes through a pipe could not be read again.
        if (file.equals(StoredFile.of(Path.of(file.path()))) && !Files.isRegularFile(Path.of(file.path()))) {
            return false;
        }
        try (InputStream in = file.open()) {
            String head = new String(in.readNBytes(HEAD_BYTES), StandardCharsets.ISO_8859_1);
            return HEADER.matcher(head.replace("\0", "")).lookingAt();
        } catch (IOException e) {
            // Reading it whole will say what is wrong.
            return false;
        }
    }
}
