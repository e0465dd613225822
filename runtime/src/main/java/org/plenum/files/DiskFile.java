package org.plenum.files;

import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.plenum.problem.FileProblems;
import org.plenum.text.TextFile;

/** A file on disk. */
record DiskFile(Path file) implements StoredFile {

    @Override
    public Optional<List<StoredFile>> contents() {
        return Zip.at(file)
                .map(zip -> zip.names().stream()
                        .<StoredFile>map(name -> new ZippedFile(zip, name))
                        .toList());
    }

    @Override
    public String path() {
        return file.toString().replace(File.separatorChar, '/');
    }

    @Override
    public InputStream open() {
        try {
            return Files.newInputStream(file);
        } catch (IOException e) {
            throw FileProblems.reading(file, e);
        }
    }

    @Override
    public byte[] bytes() {
        return TextFile.bytes(file);
    }

    @Override
    public StoredFile sibling(String name) {
        return new DiskFile(find(RelativeName.of(name)));
    }

    @Override
    public StoredFile inFolder(String name) {
        RelativeName relative = RelativeName.of(name).requireInside();
        Path found = find(relative);
        try {
            if (!found.toRealPath().startsWith(folder().toRealPath())) {
                throw relative.outside();
            }
        } catch (IOException e) {
            throw FileProblems.reading(found, e);
        }
        return new DiskFile(found);
    }

    private Path folder() {
        return file.resolveSibling(".");
    }

    private Path find(RelativeName name) {
        try {
            Path found = folder().resolve("../".repeat(name.up()));
            for (String step : name.down()) {
                found = child(found, step).orElseThrow(name::missing);
            }
            if (!Files.isRegularFile(found)) {
                throw name.missing();
            }
            return found.normalize();
        } catch (InvalidPathException e) {
            throw name.missing();
        }
    }

    private static Optional<Path> child(Path folder, String name) {
        Path exact = folder.resolve(name);
        if (Files.exists(exact) || !Files.isDirectory(folder)) {
            return Optional.of(exact);
        }
        try (Stream<Path> children = Files.list(folder)) {
            return children.filter(child ->
                            RelativeName.key(child.getFileName().toString()).equals(RelativeName.key(name)))
                    .min(Comparator.naturalOrder());
        } catch (IOException e) {
            throw FileProblems.reading(folder, e);
        }
    }

    @Override
    public String toString() {
        return file.toString();
    }
}
