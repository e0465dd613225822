package org.plenum.files;

import java.io.ByteArrayInputStream;
import java.io.InputStream;
import java.util.List;
import java.util.Optional;
import org.plenum.problem.InputException;

/** A file in a zip that is in memory. */
record BundledFile(Bundle bundle, String path) implements StoredFile {
    @Override
    public Optional<List<StoredFile>> contents() {
        return Optional.empty();
    }

    @Override
    public InputStream open() {
        return new ByteArrayInputStream(bytes());
    }

    @Override
    public byte[] bytes() {
        return bundle.bytes(path);
    }

    @Override
    public StoredFile sibling(String name) {
        return find(RelativeName.of(name));
    }

    @Override
    public StoredFile inFolder(String name) {
        return find(RelativeName.of(name).requireInside());
    }

    private StoredFile find(RelativeName name) {
        return bundle.find(name.from(path))
                .orElseThrow(() -> new InputException("'" + name.written() + "' is not stored in " + bundle
                        + ". It comes with the maker's catalogue."));
    }

    @Override
    public String toString() {
        return bundle + "/" + path;
    }
}
