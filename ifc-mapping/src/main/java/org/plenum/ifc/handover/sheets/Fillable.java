package org.plenum.ifc.handover.sheets;

import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * The columns that a person may fill in, because a model often does not know them. A model keeps such a value as a
 * property of the column's name in the row's {@linkplain #set own set}, which then holds above all else.
 */
public final class Fillable {
    /** Not a column of COBie: who answers for the rows whose author the model does not name. The facility has it. */
    public static final String AUTHOR = "Author";

    private static final Map<CobieSheet, String> COLUMNS = Map.of(
            CobieSheet.CONTACT,
            "Category Company Phone Department OrganizationCode GivenName FamilyName Street PostalBox Town StateRegion"
                    + " PostalCode Country",
            CobieSheet.FACILITY,
            "Category ProjectName SiteName CurrencyUnit AreaMeasurement Description Phase",
            CobieSheet.FLOOR,
            "Category Description",
            CobieSheet.SPACE,
            "Category Description RoomTag",
            CobieSheet.ZONE,
            "Category Description",
            CobieSheet.TYPE,
            "Category AssetType Manufacturer ModelNumber WarrantyGuarantorParts WarrantyDurationParts"
                    + " WarrantyGuarantorLabor WarrantyDurationLabor WarrantyDurationUnit NominalLength NominalWidth"
                    + " NominalHeight ExpectedLife DurationUnit ReplacementCost Description",
            CobieSheet.COMPONENT,
            "SerialNumber InstallationDate WarrantyStartDate TagNumber BarCode AssetIdentifier Space",
            CobieSheet.SYSTEM,
            "Category Description");

    private static final Map<CobieSheet, List<String>> LISTS = COLUMNS.entrySet().stream()
            .collect(Collectors.toUnmodifiableMap(
                    Map.Entry::getKey, sheet -> List.of(sheet.getValue().split(" ", -1))));

    private Fillable() {}

    /** Returns a sheet's columns, which are none for most. */
    public static List<String> in(CobieSheet sheet) {
        return LISTS.getOrDefault(sheet, List.of());
    }

    /** Returns the name of the property set, such as {@code COBie_Component}. */
    public static String set(CobieSheet sheet) {
        return "COBie_" + sheet.title();
    }

    /** Reads the spaces of a component: the name of one, or several between commas. */
    public static List<String> spaces(Cobie cobie, String text) {
        return cobie.find(CobieSheet.SPACE, text).isPresent()
                ? List.of(text)
                : Stream.of(text.split(",", -1)).map(String::strip).toList();
    }
}
