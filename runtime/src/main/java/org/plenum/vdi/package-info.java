/**
 * VDI 3805, the format in which manufacturers publish catalogues today. Start at {@link org.plenum.vdi.VdiFormat}.
 *
 * <p>A file's records are translated into the elements of Plenum's XML, which carry the records' lines. The same
 * elements are read as a catalogue and written by an import, and hold every record as it stood. What the fields of a
 * product group mean is data, in the resources {@code sheet-NN.xml}.
 *
 * <p>Only a file without a header or without products is refused. Any other fault costs the part that it touches, with
 * a warning. We did not have the guideline; docs/vdi-3805.md says what is inferred.
 */
package org.plenum.vdi;
