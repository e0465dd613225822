package org.plenum.ifc.libraries;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.DigestInputStream;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.time.LocalDate;
import java.time.ZoneOffset;
import java.util.HexFormat;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.plenum.catalogue.Catalogue;
import org.plenum.catalogue.CatalogueFormat;
import org.plenum.catalogue.Metadata;
import org.plenum.catalogue.Series;
import org.plenum.dictionary.Dictionary;
import org.plenum.dictionary.ProductClass;
import org.plenum.dictionary.Translated;
import org.plenum.files.StoredFile;
import org.plenum.ifc.step.StepFile;
import org.plenum.problem.FileProblems;
import org.plenum.problem.Findings;
import org.plenum.text.Names;

/** IFC files as catalogues. It is public only for the service loader. */
public final class LibraryFormat implements CatalogueFormat {
    private static final int HEAD = 256;

    @Override
    public boolean recognises(Path file) {
        if (Names.key(file.toString()).matches("(?s).*\\.ifc(zip|xml)?")) {
            return true;
        }
        try (InputStream in = Files.newInputStream(file)) {
            String head = new String(in.readNBytes(HEAD), StandardCharsets.ISO_8859_1);
            return head.replaceAll("[^!-~]", "").startsWith("ISO-10303-21");
        } catch (IOException e) {
            throw FileProblems.reading(file, e);
        }
    }

    @Override
    public Catalogue read(Path path, Findings findings) {
        try (StepFile file = StepFile.open(path)) {
            Losses losses = new Losses();
            List<LibraryType> types = new TypeReader(file, losses).all();
            losses.report(findings);
            Metadata metadata = metadata(path, file, types);
            Map<String, ProductClass> classes = new LinkedHashMap<>();
            List<Series> series = Grouping.of(types, metadata, file.version(), findings);
            series.forEach(each -> classes.put(each.productClass().id(), each.productClass()));
            Dictionary dictionary = new Dictionary(metadata.id(), 1, classes, Map.of(), Map.of(), List.of());
            return new Catalogue(metadata, dictionary, series, StoredFile.of(path));
        } catch (IOException e) {
            throw FileProblems.reading(path, e);
        }
    }

    private static Metadata metadata(Path path, StepFile file, List<LibraryType> types) throws IOException {
        String name = String.valueOf(path.getFileName()).replaceFirst("(?<=.)\\.[^.]*$", "");
        List<Optional<String>> makers =
                types.stream().map(LibraryType::manufacturer).distinct().toList();
        String maker = (makers.size() == 1 ? makers.get(0) : Optional.<String>empty()).orElse("Unknown manufacturer");
        String checksum = checksum(path);
        return new Metadata(
                name,
                checksum.substring(0, 8),
                LocalDate.ofInstant(Files.getLastModifiedTime(path).toInstant(), ZoneOffset.UTC),
                file.version().name(),
                Translated.of(name),
                new Metadata.Manufacturer(maker, Optional.empty(), Optional.empty()),
                checksum);
    }

    private static String checksum(Path path) throws IOException {
        try (InputStream in = Files.newInputStream(path)) {
            MessageDigest digest = MessageDigest.getInstance("SHA-256");
            new DigestInputStream(in, digest).transferTo(OutputStream.nullOutputStream());
            return HexFormat.of().formatHex(digest.digest());
        } catch (NoSuchAlgorithmException e) {
            throw new IllegalStateException(e);
        }
    }
}
