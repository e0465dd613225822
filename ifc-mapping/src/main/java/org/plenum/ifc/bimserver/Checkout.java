package org.plenum.ifc.bimserver;

import org.plenum.ifc.Model;

/** A project's model, open for editing, and the revision that it was read from. It does not lock the project. */
public record Checkout(Model model, Revision revision) implements AutoCloseable {
    @Override
    public void close() {
        model.close();
    }
}
