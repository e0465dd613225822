/**
 * The table in which people give what no model knows. {@link org.plenum.ifc.handover.fillin.FillInForm} writes it,
 * {@link org.plenum.ifc.handover.fillin.FillIn} reads it, and {@link org.plenum.ifc.handover.fillin.Answers} puts it into
 * the sheets.
 *
 * <p>What the model knows is shown in square brackets and never read back, so an old table cannot undo a later change.
 */
package org.plenum.ifc.handover.fillin;
