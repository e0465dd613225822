package org.plenum.ifc.store;

import java.util.Optional;
import org.plenum.ifc.bimserver.Revision;

/**
 * A model is in its store.
 *
 * @param written false if it was there already, since nothing had been changed
 * @param revision the revision that holds it, if the store is a project
 */
public record Saved(boolean written, Optional<Revision> revision) {}
