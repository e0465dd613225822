package org.plenum.ifc.store;

import java.nio.file.Path;
import java.util.Optional;
import org.plenum.files.AtomicFile;
import org.plenum.ifc.Model;
import org.plenum.problem.PlenumException;

/** A model in a file. Writers take turns only to compare and replace it, so nobody waits for another's thinking. */
final class FileStore extends ModelStore {
    private final Path file;

    FileStore(Path file) {
        this.file = file;
    }

    @Override
    public StoredModel open() {
        // Noted first: a change between the two steps then costs another try, and no edit.
        FileVersion version = FileVersion.of(file);
        return new StoredModel(Model.read(file), version);
    }

    @Override
    public boolean hasChangedSince(StoredModel model) {
        return model.version() instanceof FileVersion version && version.isOf(file) && !version.isCurrent();
    }

    @Override
    boolean isOriginOf(StoredModel model) {
        return model.version() instanceof FileVersion version && version.isOf(file);
    }

    @Override
    Optional<Version> vacancy() {
        // An empty file is one that was only made to reserve the name.
        return Optional.of(FileVersion.of(file)).filter(FileVersion::isEmpty).map(Version.class::cast);
    }

    @Override
    Optional<Saved> write(StoredModel model, String comment) {
        return WriteLock.holding(file, () -> {
            if (hasChangedSince(model)) {
                return Optional.empty();
            }
            AtomicFile.discardLeftovers(file);
            model.model().write(file);
            if (isOriginOf(model)) {
                model.savedAs(FileVersion.of(file));
            }
            return Optional.of(new Saved(true, Optional.empty()));
        });
    }

    @Override
    PlenumException keep(StoredModel model, PlenumException failure) {
        return unsaved().keep(model.model(), failure, "");
    }

    @Override
    Unsaved unsaved() {
        String name = String.valueOf(file.getFileName()).replaceFirst("(?i)\\.ifc(zip)?$", "");
        return new Unsaved(file.resolveSibling(""), name);
    }

    @Override
    public String toString() {
        return file.toString();
    }

    @Override
    public void close() {}
}
