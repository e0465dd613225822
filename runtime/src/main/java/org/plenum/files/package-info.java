/**
 * Where a catalogue's files are: in a folder, or in a zip, which is read in place and never unpacked.
 *
 * <p>A name in a catalogue is a stranger's text. {@link org.plenum.files.StoredFile#inFolder} keeps it within the
 * catalogue's folder, whatever dots, drive letters or links it tries. Catalogues are mostly made on Windows, so a name
 * may have backslashes, and another case than the file.
 */
package org.plenum.files;
