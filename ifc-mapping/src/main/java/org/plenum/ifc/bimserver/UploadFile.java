package org.plenum.ifc.bimserver;

import java.io.BufferedInputStream;
import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.io.Writer;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.zip.ZipEntry;
import java.util.zip.ZipException;
import java.util.zip.ZipFile;
import org.plenum.problem.FileProblems;
import org.plenum.problem.InputException;
import org.plenum.problem.Location;

/**
 * A temporary copy of a model that is whole, in a schema that BIMserver has, and spelled as it needs.
 *
 * @param source the user's file
 */
record UploadFile(String source, Path path, ProjectSchema schema) implements AutoCloseable {
    private static final byte[] ZIP_MARK = {'P', 'K'};

    static UploadFile of(Path file) {
        Path copy = temporaryFile();
        try (Writer out = Files.newBufferedWriter(copy)) {
            return new UploadFile(file.toString(), copy, copy(file, out));
        } catch (IOException e) {
            delete(copy);
            throw FileProblems.reading(file, e);
        } catch (RuntimeException e) {
            delete(copy);
            throw e;
        }
    }

    private static ProjectSchema copy(Path file, Writer out) throws IOException {
        try (InputStream in = new BufferedInputStream(Files.newInputStream(file))) {
            in.mark(ZIP_MARK.length);
            if (!Arrays.equals(in.readNBytes(ZIP_MARK.length), ZIP_MARK)) {
                in.reset();
                return new UploadText(file.toString(), in, out).copy();
            }
        }
        try (ZipFile zip = new ZipFile(file.toFile(), StandardCharsets.ISO_8859_1)) {
            List<? extends ZipEntry> models = zip.stream()
                    .filter(entry -> entry.getName().toLowerCase(Locale.ROOT).endsWith(".ifc"))
                    .filter(entry -> !entry.getName().startsWith("__MACOSX/"))
                    .toList();
            if (models.size() != 1) {
                throw new InputException(
                        Location.of(file.toString()), "holds " + models.size() + " .ifc files, and must hold one.");
            }
            return new UploadText(file.toString(), zip.getInputStream(models.get(0)), out).copy();
        } catch (ZipException | EOFException e) {
            throw new InputException(
                    Location.of(file.toString()), "the archive is damaged or cut off. Copy or export it again.", e);
        }
    }

    private static Path temporaryFile() {
        try {
            return Files.createTempFile("plenum", ".ifc");
        } catch (IOException e) {
            throw FileProblems.writing(Path.of(System.getProperty("java.io.tmpdir"), "plenum.ifc"), e);
        }
    }

    private static void delete(Path copy) {
        if (!copy.toFile().delete()) {
            copy.toFile().deleteOnExit();
        }
    }

    @Override
    public void close() {
        delete(path);
    }
}
