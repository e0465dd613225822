package org.plenum.ifc.handover.fillin;

import java.util.Optional;
import org.plenum.ifc.authoring.Author;
import org.plenum.ifc.handover.sheets.CobieSheet;
import org.plenum.ifc.schema.IfcVersion;

/** Where other tools look for a column's value. A column that is not named here has only {@link Fillable#set}. */
final class Homes {
    private static final String OCCURRENCE = "Pset_ManufacturerOccurrence";
    private static final String MAKER = "Pset_ManufacturerTypeInformation";

    /** A property in its set, with the IFC type of its value. */
    record Home(String set, String property, String type) {
        boolean holds(String text) {
            return type.equals("IfcDate")
                    ? !text.contains("T")
                    : Author.label(text).equals(text);
        }
    }

    private Homes() {}

    static Optional<Home> of(String column, IfcVersion version) {
        Home home = switch (column) {
            case "SerialNumber", "BarCode" -> new Home(OCCURRENCE, column, "IfcIdentifier");
            case "WarrantyStartDate" -> version.hasDurations() ? new Home("Pset_Warranty", column, "IfcDate") : null;
            case "InstallationDate" ->
                version.hasInstallationSets() ? new Home("Pset_InstallationOccurrence", column, "IfcDate") : null;
            // The standard itself spells it with one r.
            case "TagNumber", "AssetIdentifier" ->
                version.hasInstallationSets() ? own("Pset_ConstructionOccurence", column, "") : null;
            case "Manufacturer" -> own(MAKER, column, "");
            case "ModelNumber" -> own(MAKER, "ModelLabel", "");
            case "AssetType" -> own("COBie_Asset", column, "");
            case "NominalLength", "NominalWidth", "NominalHeight" -> own("COBie_Specification", column, "");
            case "ExpectedLife", "DurationUnit" -> own("COBie_ServiceLife", column, "");
            case "ReplacementCost" -> own("COBie_EconomicImpactValues", column, "");
            default -> column.startsWith("Warranty") ? own("COBie_Warranty", column, "") : null;
        };
        return Optional.ofNullable(home);
    }

    /** Returns a property whose type follows from its name and its text. */
    static Home own(String set, String property, String text) {
        String words = Author.label(text).equals(text) ? "IfcLabel" : "IfcText";
        boolean isNumber = CobieSheet.TYPE.has(property)
                && CobieSheet.TYPE.column(property).holdsNumbers();
        return new Home(
                set, property, CellReader.isLength(property) ? "IfcLengthMeasure" : isNumber ? "IfcReal" : words);
    }
}
