package org.plenum.ifc.handover.quality;

import org.plenum.ifc.handover.sheets.CobieSheet;
import org.plenum.ifc.handover.sheets.Fillable;
import org.plenum.ifc.handover.sheets.Outdated;

/** Says how to mend a finding: in the fill-in table where that can be done, otherwise in the model. */
final class Remedies {
    static final String AUTHOR = "Give your e-mail address as the facility's Author in the fill-in table.";
    static final String CONTACT = "Add a contact with that address to the fill-in table.";
    static final String COMPANY = "Add a contact to the fill-in table that has this name as its Company.";

    private Remedies() {}

    static String forEmpty(CobieSheet sheet) {
        return switch (sheet) {
            case CONTACT -> "Add the project's contacts to the fill-in table.";
            case SPACE -> "Export the model with its rooms (IfcSpace).";
            case FLOOR -> "Export the model with its storeys (IfcBuildingStorey).";
            case FACILITY -> "Export the model with its building (IfcBuilding).";
            default -> "Place products in the model, or export it with its equipment, doors and windows.";
        };
    }

    static String forMissing(CobieSheet sheet, String column) {
        if (column.equals("Space")) {
            return "It stands in no room of the model. Name its space in the fill-in table, or model one around it.";
        } else if (Fillable.in(sheet).contains(column)) {
            return "Enter it in the fill-in table.";
        }
        return switch (column) {
            case "FloorName" -> "Make the space part of a storey in the model.";
            case "Directory", "File" -> "Give the document a Location in the model.";
            case "Category" ->
                "Give it " + (sheet == CobieSheet.DOCUMENT ? "a Purpose" : "an ObjectType") + " in the model.";
            default ->
                column.endsWith("Units") ? "Export the model in metric or imperial units." : "Give it in the model.";
        };
    }

    static String forWrong(CobieSheet sheet, String column) {
        return Fillable.in(sheet).contains(column)
                ? "Enter the right one in the fill-in table."
                : "Correct it in the model.";
    }

    static String forOutdated(Outdated outdated) {
        return (outdated.isStale() ? "Mend the cause, and run" : "Run")
                + " plenum recalc. This rule is Plenum's own, not COBie's.";
    }
}
