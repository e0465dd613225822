package org.plenum.ifc.handover.sheets;

import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;

/** The sheets of COBie 2.4 that hold data, in the workbook's order. Instruction comes before them, PickLists after. */
public enum CobieSheet {
    CONTACT(
            "People and companies",
            "Email",
            "Email! CreatedBy> CreatedOn! Category> Company! Phone! ExternalSystem ExternalObject ExternalIdentifier"
                    + " Department OrganizationCode GivenName FamilyName Street PostalBox Town StateRegion PostalCode Country"),
    FACILITY(
            "The project, its site and its building",
            "Name",
            "… Category> ProjectName! SiteName! LinearUnits> AreaUnits> VolumeUnits> CurrencyUnit> AreaMeasurement!"
                    + " ExternalSystem ExternalProjectObject ExternalProjectIdentifier ExternalSiteObject"
                    + " ExternalSiteIdentifier ExternalFacilityObject ExternalFacilityIdentifier Description"
                    + " ProjectDescription SiteDescription Phase"),
    FLOOR("Storeys", "Name", "… Category> Ext Description Elevation Height"),
    SPACE("Rooms", "Name", "… Category> FloorName> Description! Ext RoomTag UsableHeight GrossArea NetArea"),
    ZONE("Groups of rooms, a row for each room", "Name Category SpaceNames", "… Category> SpaceNames> Ext Description"),
    TYPE(
            "Products",
            "Name",
            "… Category> Description! AssetType> Manufacturer> ModelNumber! WarrantyGuarantorParts>"
                    + " WarrantyDurationParts! WarrantyGuarantorLabor> WarrantyDurationLabor! WarrantyDurationUnit> Ext"
                    + " ReplacementCost ExpectedLife DurationUnit> WarrantyDescription NominalLength! NominalWidth!"
                    + " NominalHeight! ModelReference Shape Size Color Finish Grade Material Constituents Features"
                    + " AccessibilityPerformance CodePerformance SustainabilityPerformance"),
    COMPONENT(
            "Each installed item",
            "Name",
            "… TypeName> Space> Description! Ext SerialNumber InstallationDate WarrantyStartDate TagNumber BarCode"
                    + " AssetIdentifier"),
    SYSTEM(
            "Groups of components that give a service, a row for each component",
            "Name Category ComponentNames",
            "… Category> ComponentNames> Ext Description"),
    ASSEMBLY(
            "Components that are part of another, such as accessories",
            "Name",
            "… SheetName> ParentName> ChildNames> AssemblyType> Ext Description"),
    SPARE(
            "Replacement parts for each type",
            "Name Category TypeName",
            "… Category> TypeName> Suppliers> Ext Description SetNumber PartNumber"),
    RESOURCE("Tools, materials and labour that jobs need", "Name", "… Category> Ext Description"),
    JOB(
            "Maintenance for each type",
            "Name TypeName TaskNumber",
            "… Category> Status> TypeName> Description! Duration! DurationUnit> Start! TaskStartUnit! Frequency!"
                    + " FrequencyUnit> Ext TaskNumber Priors> ResourceNames>"),
    IMPACT(
            "Economic and environmental impacts",
            "Name ImpactType ImpactStage SheetName RowName",
            "… ImpactType> ImpactStage> SheetName> RowName> Value! ImpactUnit> LeadInTime Duration LeadOutTime Ext"
                    + " Description"),
    DOCUMENT(
            "Manuals, data sheets and other documents",
            "Name Stage SheetName RowName",
            "… Category> ApprovalBy> Stage> SheetName> RowName> Directory! File! Ext Description Reference"),
    ATTRIBUTE(
            "Further properties, with design states and calculated values",
            "Name SheetName RowName",
            "… Category> SheetName> RowName> Value! Unit! Ext Description AllowedValues"),
    COORDINATE(
            "Where floors, spaces and components are",
            "Name Category SheetName RowName",
            "… Category> SheetName> RowName> CoordinateXAxis! CoordinateYAxis! CoordinateZAxis! Ext"
                    + " ClockwiseRotation! ElevationalRotation! YawRotation!"),
    CONNECTION(
            "Components that are joined at their ports",
            "Name",
            "… ConnectionType> SheetName> RowName1> RowName2> RealizingElement PortName1 PortName2 Ext Description"),
    ISSUE(
            "Matters that are open at handover",
            "Name",
            "… Type> Risk> Chance> Impact> SheetName1> RowName1> SheetName2> RowName2> Description! Owner> Mitigation Ext");

    private final String title = name().charAt(0) + name().substring(1).toLowerCase(Locale.ROOT);
    private final String contents;

    @SuppressWarnings("ImmutableEnumChecker")
    private final List<String> key;

    @SuppressWarnings("ImmutableEnumChecker")
    private final List<CobieColumn> columns;

    @SuppressWarnings("ImmutableEnumChecker")
    private final Map<String, Integer> indexes = new HashMap<>();

    /** The columns are {@linkplain CobieColumn#parse marked}. The two triples that nearly all sheets have are short. */
    CobieSheet(String contents, String key, String columns) {
        this.contents = contents;
        this.key = List.of(key.split(" ", -1));
        this.columns = Stream.of(columns.replace("…", "Name! CreatedBy> CreatedOn!")
                        .replaceFirst("\\bExt\\b", "ExtSystem ExtObject ExtIdentifier")
                        .split(" ", -1))
                .map(CobieColumn::parse)
                .toList();
        this.columns.forEach(column -> indexes.put(column.name(), indexes.size()));
    }

    /** Finds a sheet by its title, in any letter case. */
    public static Optional<CobieSheet> titled(String title) {
        return Stream.of(values())
                .filter(sheet -> sheet.title.equalsIgnoreCase(title))
                .findFirst();
    }

    public String title() {
        return title;
    }

    public List<CobieColumn> columns() {
        return columns;
    }

    public boolean has(String column) {
        return indexes.containsKey(column);
    }

    public CobieColumn column(String name) {
        return columns.get(index(name));
    }

    /** Returns the columns that together tell one row from all others. */
    public List<String> key() {
        return key;
    }

    String contents() {
        return contents;
    }

    int index(String column) {
        Integer index = indexes.get(column);
        if (index == null) {
            throw new IllegalArgumentException(title + " has no column " + column);
        }
        return index;
    }
}
