package org.plenum.ifc.handover.quality;

/** The point in a project for which a workbook is checked. */
public enum Stage {
    /** No product need be bought or installed yet. */
    DESIGN,
    /** Makers, guarantors, dates and documents must be known as well. */
    HANDOVER
}
