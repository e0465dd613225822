package org.plenum.ifc.handover.extraction;

import java.util.Comparator;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.plenum.ifc.handover.sheets.CobieRow;
import org.plenum.ifc.handover.sheets.CobieSheet;
import org.plenum.ifc.handover.sheets.Fillable;
import org.plenum.ifc.step.Entity;

/** Fills the Facility sheet's one row. */
final class FacilityRow {
    /** In metres. Areas and volumes are named after them. */
    private static final Map<String, Double> LENGTHS = Map.of(
            "meters", 1.0,
            "millimeters", 0.001,
            "centimeters", 0.01,
            "decimeters", 0.1,
            "kilometers", 1000.0,
            "inches", 0.0254,
            "feet", 0.3048,
            "yards", 0.9144,
            "miles", 1609.344);

    private static final Map<String, String> CURRENCIES = Map.of("USD", "Dollars", "EUR", "Euros");

    private final Reading reading;
    private final Entity project;

    FacilityRow(Reading reading) {
        this.reading = reading;
        this.project = reading.building().project();
    }

    /** Returns the author that the model keeps. A model without a building has its project for a facility. */
    Optional<String> add() {
        Links parts = reading.links("IfcRelAggregates", "RelatingObject", "RelatedObjects");
        Entity facility = reading.all("IfcBuilding")
                .max(Comparator.comparingInt(building -> parts.from(building).size()))
                .or(() -> reading.all("IfcFacility").findFirst())
                .orElse(project);
        reading.all("IfcBuilding")
                .filter(other -> !other.equals(facility))
                .forEach(other -> reading.rows()
                        .leaveOut(
                                other,
                                "a workbook has one facility, which takes this one's floors and components too"));
        Facts facts = reading.facts(facility);
        String name = Stream.of(facility.text("Name"), facility.text("LongName"), project.text("Name"))
                .filter(text -> !CobieRow.isBlank(text))
                .findFirst()
                .orElse("");
        CobieRow row = reading.rows()
                .add(CobieSheet.FACILITY, facility, name.strip())
                .set("Category", reading.categories().of(facility, facts))
                .offer("Category", Categories.kind(facility))
                .set("ProjectName", project.text("Name"))
                .set("ProjectDescription", project.text("Description"))
                .offer("ProjectDescription", project.text("LongName"))
                .set("Description", facility.text("Description"))
                .set("Phase", project.text("Phase"))
                .set("AreaMeasurement", areaMeasurement());

        identify(row, "Project", project);
        identify(row, "Facility", facility);
        reading.all("IfcSite")
                .findFirst()
                .ifPresent(site -> identify(row, "Site", site)
                        .set("SiteName", site.text("Name"))
                        .set("SiteDescription", site.text("Description")));
        units(row);
        Optional<String> author = facts.take(Fillable.set(CobieSheet.FACILITY) + "." + Fillable.AUTHOR)
                .map(Fact::text);
        facts.finish(row, reading.rows());
        return author;
    }

    private static CobieRow identify(CobieRow row, String what, Entity entity) {
        return row.set("External" + what + "Object", entity.type().name())
                .set("External" + what + "Identifier", entity.text("GlobalId"));
    }

    private void units(CobieRow row) {
        Coordinates units = reading.coordinates();
        row.set("LinearUnits", unit("", units.length().factor(), 1))
                .set("AreaUnits", unit("square", units.area().factor(), 2))
                .set("VolumeUnits", unit("cubic", units.volume().factor(), 3));
        project.present("UnitsInContext")
                .flatMap(all -> all.present("Units"))
                .filter(unit -> unit.is("IfcMonetaryUnit"))
                .map(unit -> unit.text("Currency"))
                .forEach(currency -> row.set("CurrencyUnit", CURRENCIES.getOrDefault(currency, currency)));
    }

    /** Exporters round their factors, some to three digits. */
    private static String unit(String prefix, double factor, int power) {
        return LENGTHS.entrySet().stream()
                .filter(length -> Math.abs(Math.pow(length.getValue(), power) / factor - 1) < 0.02)
                .map(length -> prefix + length.getKey())
                .findFirst()
                .orElse("");
    }

    private String areaMeasurement() {
        return reading.all("IfcSpace")
                .flatMap(space -> reading.facts(space).all())
                .filter(fact ->
                        fact.set().is("IfcElementQuantity") && fact.key().contains("area"))
                .map(fact -> fact.set().text("MethodOfMeasurement"))
                .filter(method -> !CobieRow.isBlank(method))
                .findFirst()
                .orElse("");
    }
}
