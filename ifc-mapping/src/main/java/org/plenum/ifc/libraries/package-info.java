/**
 * Reads the types of an IFC file as a catalogue. {@code Catalogues.read} finds it by itself.
 *
 * <p>The file is read whole and closed. Its types become ordinary products, whose class maps back to their IFC class and
 * property sets, so placing them needs nothing of its own. What cannot be read costs only itself, and gives a warning
 * that names the entity.
 */
package org.plenum.ifc.libraries;
