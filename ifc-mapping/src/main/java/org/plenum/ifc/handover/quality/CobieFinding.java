package org.plenum.ifc.handover.quality;

import org.plenum.ifc.handover.sheets.CobieSheet;

/**
 * A fault of a workbook.
 *
 * @param rule a short, stable name for the kind of fault, such as {@code missing}
 * @param row as a spreadsheet counts; 1, the heading, if the sheet as a whole is meant
 * @param name that of the row
 * @param remedy how to mend it
 */
public record CobieFinding(
        String rule, CobieSheet sheet, int row, String name, String column, String problem, String remedy) {

    /** Returns the place as a spreadsheet writes it: {@code Component!K7}. */
    public String where() {
        int index = sheet.columns().indexOf(sheet.column(column));
        return sheet.title() + "!" + (index < 26 ? "" : "A") + (char) ('A' + index % 26) + row;
    }
}
