package org.plenum.ifc.store;

import java.util.List;

/**
 * A change that was saved, with the result and the warnings of the try that counted.
 *
 * @param stored the changed model, which is open until this is closed
 */
public record Edited<T>(T result, List<String> warnings, Saved saved, StoredModel stored) implements AutoCloseable {
    public Edited {
        warnings = List.copyOf(warnings);
    }

    @Override
    public void close() {
        stored.close();
    }
}
