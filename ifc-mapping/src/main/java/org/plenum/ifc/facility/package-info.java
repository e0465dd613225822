/**
 * Writes what a facility manager needs of a product onto its IFC type, as the entities and property sets in which COBie
 * tools look for it, and keeps the files of its documents beside the model. docs/ifc.md lists what is written.
 *
 * <p>What a catalogue does not say is not written. A model's link never leads to a file outside its own
 * {@link org.plenum.ifc.facility.DocumentFolder}. The other classes serve placing, and may change.
 */
@NullMarked
package org.plenum.ifc.facility;

import org.jspecify.annotations.NullMarked;
