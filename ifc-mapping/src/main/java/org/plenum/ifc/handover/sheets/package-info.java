/**
 * COBie 2.4 in memory, and as a workbook. Start at {@link org.plenum.ifc.handover.sheets.Cobie}.
 *
 * <p>Rows refer to each other by name, as in the workbook. What is not known is empty here, and {@code n/a} there.
 */
package org.plenum.ifc.handover.sheets;
