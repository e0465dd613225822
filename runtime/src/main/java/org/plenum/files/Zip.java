package org.plenum.files;

import java.io.FilterInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.zip.ZipEntry;
import java.util.zip.ZipException;
import java.util.zip.ZipFile;
import org.plenum.problem.FileProblems;
import org.plenum.problem.InputException;
import org.plenum.problem.Location;

/** The directory of a zip. It holds no open file, so a catalogue need not be closed. */
final class Zip {
    /** The encoding of a name that is not marked as UTF-8, by the zip specification and as Windows writes it. */
    private static final Charset DOS = Charset.forName("IBM437");

    private static final int MOST_GIGABYTES = 16;

    private final Path file;
    private final Charset charset;
    private final Map<String, String> entries = new TreeMap<>();
    private final Map<String, String> byKey = new HashMap<>();
    private final Map<String, Long> sizes = new HashMap<>();

    private Zip(Path file, Charset charset) throws IOException {
        this.file = file;
        this.charset = charset;
        try (ZipFile zip = new ZipFile(file.toFile(), charset)) {
            Unzipping.requireWithin(MOST_GIGABYTES, zip, file.toString());
            zip.stream().forEach(entry -> sizes.put(entry.getName(), entry.getSize()));
            zip.stream()
                    .forEach(entry -> entries.putIfAbsent(
                            entry.getName().replace('\\', '/').replaceFirst("^\\.?/", ""), entry.getName()));
        }
        entries.keySet().removeIf(name -> name.endsWith("/") || name.startsWith("__MACOSX/"));
        entries.keySet().forEach(name -> byKey.putIfAbsent(RelativeName.key(name), name));
    }

    /** Tells a zip by its first bytes, whatever it is called. */
    static Optional<Zip> at(Path file) {
        if (!Files.isRegularFile(file)) {
            return Optional.empty();
        }
        try (InputStream in = Files.newInputStream(file)) {
            return in.read() == 'P' && in.read() == 'K' && in.read() < ' ' ? Optional.of(read(file)) : Optional.empty();
        } catch (ZipException e) {
            throw damaged(file.toString(), e);
        } catch (IOException e) {
            throw FileProblems.reading(file, e);
        }
    }

    private static Zip read(Path file) throws IOException {
        try {
            // A Mac writes UTF-8 without marking it.
            return new Zip(file, StandardCharsets.UTF_8);
        } catch (ZipException | IllegalArgumentException notUnicode) {
            return new Zip(file, DOS);
        }
    }

    static InputException damaged(String name, IOException cause) {
        return new InputException(
                Location.of(name),
                "the zip is damaged, cut off or encrypted (" + cause.getMessage() + "). Get it again.",
                cause);
    }

    Set<String> names() {
        return entries.keySet();
    }

    Optional<String> find(String name) {
        return entries.containsKey(name) ? Optional.of(name) : Optional.ofNullable(byKey.get(RelativeName.key(name)));
    }

    InputStream open(String name) {
        try {
            ZipFile zip = new ZipFile(file.toFile(), charset);
            ZipEntry entry = zip.getEntry(entries.getOrDefault(name, name));
            if (entry == null) {
                zip.close();
                throw new ZipException("it no longer holds this file");
            }
            return new FilterInputStream(Unzipping.open(zip, entry)) {
                @Override
                public void close() throws IOException {
                    zip.close();
                }
            };
        } catch (ZipException e) {
            throw damaged(this + "/" + name, e);
        } catch (IOException e) {
            throw FileProblems.reading(file, e);
        }
    }

    /** Returns the size that the zip states for a file. No more than that is ever unpacked. */
    long size(String name) {
        return sizes.getOrDefault(entries.getOrDefault(name, name), 0L);
    }

    @Override
    public String toString() {
        return file.toString();
    }
}
