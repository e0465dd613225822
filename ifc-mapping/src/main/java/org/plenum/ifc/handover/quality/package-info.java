/**
 * COBie's quality check. It reads the sheets alone, so it judges exactly what the workbook will hold. Start at
 * {@link org.plenum.ifc.handover.quality.QualityCheck}.
 */
package org.plenum.ifc.handover.quality;
