package org.plenum.ifc.handover.sheets;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;

/**
 * COBie's pick lists. The short ones are the standard's. Those of categories and of IFC classes hold what the workbook
 * uses, since each country has its own classification.
 */
final class PickLists {
    private static final String ORDER = """
            ApprovalBy AreaUnit AssetType Category-Facility Category-Space Category-Element Category-Product Category-Role
            CoordinateSheet ConnectionType CoordinateType DocumentType DurationUnit FloorType IssueCategory IssueChance
            IssueImpact IssueRisk JobStatusType JobType objAttribute objAttributeType objComponent objConnection objContact
            objCoordinate objDocument objFacility objFloor objIssue objJob objProject objResource objSite objSpace objSpare
            objSystem objType objWarranty objZone ResourceType SheetType SpareType StageType ZoneType LinearUnit VolumeUnit
            CostUnit AssemblyType ImpactType ImpactStage ImpactUnit objAssembly objImpact""";

    private static final Map<String, List<String>> STANDARD = parsed("""
            ApprovalBy: Owner Approval, Contractor Certified, Information Only
            AreaUnit: squarefeet, squaremiles, squaremeters, squarekilometers
            AssetType: Fixed, Moveable
            CoordinateSheet: Component, Floor, Space
            ConnectionType: Control, Flow, Return, Supply, Structural
            CoordinateType: point, line-end-one, line-end-two, box-lowerleft, box-upperright
            DocumentType: Preconstruction Submittals, Shop Drawings, Product Data, Samples, Design Data, Test Reports, \
            Certificates, Manufacturer Instructions, Manufacturer Field Reports, Operation and Maintenance, \
            Closeout Submittals, Contract Drawings, Design Review Comment, Specifications, Request for Information, \
            Client Requirements, Contract Specifications, Contract Modifications, Punch List Items
            DurationUnit: as required, day, minute, month, quarter, week, year
            FloorType: Site, Floor, Roof
            IssueCategory: Change, Claim, Coordination, Environmental, Function, IndoorAirQuality, Installation, RFI, \
            Safety, Specification
            IssueChance: Has Occurred, High, Moderate, Low, Unknown
            IssueImpact: Very High, High, Moderate, Low, Unknown
            IssueRisk: Very High, High, Moderate, Low, Unknown
            JobStatusType: Not Yet Started, Started, Completed
            JobType: Adjustment, Calibration, Emergency, Inspection, Operation, PM, Safety, ShutDown, StartUp, Testing, Trouble
            objProject: IfcProject
            objSite: IfcSite
            objFacility: IfcBuilding
            ResourceType: Labor, Material, Tools, Training
            SheetType: Attribute, Component, Connection, Coordinate, Document, Facility, Floor, Issue, Job, Resource, \
            Space, Spare, System, Type, Zone
            SpareType: Part, PartSet, Lubricant, Other, Spare, SpareSet
            StageType: As Built, Submitted, Approved, Exact Requirement, Maximum Requirement, Minimum Requirement, Requirement
            ZoneType: Circulation Zone, Lighting Zone, Fire Alarm Zone, Historical Preservation Zone, Occupancy Zone, \
            Ventilation Zone
            LinearUnit: inches, feet, miles, millimeters, meters, kilometers
            VolumeUnit: cubicfeet, cubicmeters
            CostUnit: Dollars, Euros
            AssemblyType: Fixed, Optional, Included, Excluded, Layer, Patch, Mix
            ImpactType: Cost, ClimateChange, PrimaryEnergyConsumption
            ImpactStage: Production, Installation, Maintenance, Replacement, Use, Reuse
            ImpactUnit: currency, kgCO2e, MJ""");

    private static final Map<String, String> CATEGORIES = Map.of(
            "Category-Facility", "Facility",
            "Category-Space", "Space",
            "Category-Element", "System",
            "Category-Product", "Type",
            "Category-Role", "Contact");

    private PickLists() {}

    /** Returns the list that a column offers: the one of its name, or that of all units of time. */
    static List<String> offeredIn(String column) {
        boolean isTime = column.endsWith("DurationUnit") || column.equals("FrequencyUnit");
        return STANDARD.getOrDefault(isTime ? "DurationUnit" : column, List.of());
    }

    static Map<String, List<String>> of(Cobie cobie) {
        Map<String, List<String>> lists = new LinkedHashMap<>();
        for (String name : ORDER.split("\\s", -1)) {
            lists.put(name, STANDARD.containsKey(name) ? STANDARD.get(name) : used(cobie, name));
        }
        return lists;
    }

    private static List<String> used(Cobie cobie, String list) {
        return CobieSheet.titled(CATEGORIES.getOrDefault(list, list.substring("obj".length()))).stream()
                .flatMap(sheet -> {
                    String classes = sheet.has("ExtObject") ? "ExtObject" : "ExternalObject";
                    return cobie.rows(sheet).stream()
                            .map(row -> row.text(CATEGORIES.containsKey(list) ? "Category" : classes));
                })
                .filter(value -> !value.isEmpty())
                .distinct()
                .sorted()
                .toList();
    }

    private static Map<String, List<String>> parsed(String lines) {
        return lines.lines()
                .map(line -> List.of(line.split("[:,] ", -1)))
                .collect(Collectors.toUnmodifiableMap(list -> list.get(0), list -> list.subList(1, list.size())));
    }
}
