package org.plenum.files;

import java.io.IOException;
import java.io.InputStream;
import java.util.List;
import java.util.Optional;
import org.plenum.text.TextFile;

/** A file in a zip. */
record ZippedFile(Zip zip, String path) implements StoredFile {

    @Override
    public Optional<List<StoredFile>> contents() {
        return Optional.empty();
    }

    @Override
    public InputStream open() {
        return zip.open(path);
    }

    @Override
    public byte[] bytes() {
        TextFile.requireWithinLimit(zip.size(path), toString());
        try (InputStream in = open()) {
            return TextFile.bytes(in, toString());
        } catch (IOException e) {
            throw Zip.damaged(toString(), e);
        }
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

        return new ZippedFile(zip, zip.find(name.from(path)).orElseThrow(name::missing));
    }

    @Override
    public String toString() {
        return zip + "/" + path;
    }
}
