package org.plenum.ifc.store;

import java.util.Optional;
import org.plenum.ifc.Model;
import org.plenum.ifc.bimserver.Revision;

/** An open model that remembers the version of the file or the project that it was read from. */
public final class StoredModel implements AutoCloseable {
    private final Model model;
    private Version version;
    private boolean isNew;

    StoredModel(Model model, Version version) {
        this.model = model;
        this.version = version;
    }

    /** Takes a new model for a store that holds none. */
    static StoredModel begun(Model model, Version vacancy) {
        StoredModel begun = new StoredModel(model, vacancy);
        begun.isNew = true;
        return begun;
    }

    public Model model() {
        return model;
    }

    /** Returns the revision that it was read from or last saved as, if it came from a project. */
    public Optional<Revision> revision() {
        return version instanceof Version.OfProject project ? project.revision() : Optional.empty();
    }

    Version version() {
        return version;
    }

    boolean isNew() {
        return isNew;
    }

    void savedAs(Version next) {
        version = next;
        isNew = false;
    }

    @Override
    public void close() {
        model.close();
    }
}
