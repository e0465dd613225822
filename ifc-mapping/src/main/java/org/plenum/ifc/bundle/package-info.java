/**
 * Packs a handover into one zip: the workbook, the model, its documents, the bill of materials, the quality report and
 * the asset register.
 *
 * <p>A model may come from anyone, so its links alone reach no file outside its own folder of documents, and no entry's
 * name leaves the package. Start at {@link org.plenum.ifc.bundle.HandoverPackage}.
 */
@NullMarked
package org.plenum.ifc.bundle;

import org.jspecify.annotations.NullMarked;
