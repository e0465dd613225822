package org.plenum.cli;

import java.io.IOException;
import java.nio.file.Files;
import java.util.Map;
import org.plenum.ifc.Model;
import org.plenum.ifc.bimserver.ProjectAddress;
import org.plenum.ifc.store.ModelStore;
import org.plenum.ifc.store.StoredModel;

/** The model that a command reads. */
final class OpenModel implements AutoCloseable {
    static final String MODEL = "The model's .ifc or .ifczip file, or " + Transfer.ADDRESS_FORM + ".";
    static final String OUT = "Where the result goes: a file or a BIMserver project, which may be MODEL.";

    private final StoredModel stored;

    private OpenModel(StoredModel stored) {
        this.stored = stored;
    }

    static OpenModel from(String source, Map<String, String> environment) {
        try (ModelStore store = ModelStore.at(source, environment)) {
            return new OpenModel(store.open());
        }
    }

    /** Tells whether two names are those of one existing file. */
    static boolean isSame(String one, String other) {
        try {
            return !ProjectAddress.isMeant(one)
                    && !ProjectAddress.isMeant(other)
                    && Files.isSameFile(FileName.parse(one), FileName.parse(other));
        } catch (IOException e) {
            return false;
        }
    }

    Model model() {
        return stored.model();
    }

    @Override
    public void close() {
        stored.close();
    }
}
