package org.plenum.ifc.facility;

import java.util.Optional;
import java.util.function.Consumer;
import org.plenum.facility.Span;
import org.plenum.facility.Warranty;
import org.plenum.geometry.Vector;
import org.plenum.ifc.authoring.Author;
import org.plenum.ifc.authoring.PropertyWriter;
import org.plenum.ifc.building.PropertySets;
import org.plenum.ifc.step.Entity;

/** Writes a type's property sets: COBie's in every schema, and IFC's own where the schema has them for types. */
record TypeSets(Author author, PropertyWriter writer) {

    void defineAsset(Entity type, Optional<Vector> size) {
        define(type, "COBie_Asset", set -> set.label("AssetType", "Fixed"));
        size.ifPresent(box -> define(
                type,
                "COBie_Specification",
                set -> set.length("NominalLength", box.x())
                        .length("NominalWidth", box.y())
                        .length("NominalHeight", box.z())));
    }

    /** COBie's set comes first, as ifcfm takes the first that it meets, and only this one tells parts from labour. */
    void defineWarranty(Entity type, Warranty warranty) {
        String guarantor = Actors.reference(warranty.guarantor());
        String terms = warranty.description().in(FacilityWriter.LANGUAGE);
        Span.Step unit = commonUnit(warranty);
        define(type, "COBie_Warranty", set -> {
            set.label("WarrantyGuarantorParts", guarantor).span("WarrantyDurationParts", warranty.parts(), unit);
            warranty.labour()
                    .ifPresent(labour ->
                            set.label("WarrantyGuarantorLabor", guarantor).span("WarrantyDurationLabor", labour, unit));
            set.label("WarrantyDurationUnit", unit.word()).text("WarrantyDescription", "IfcText", terms);
        });
        if (type.file().version().hasDurations()) {
            define(
                    type,
                    "Pset_Warranty",
                    set -> set.text(
                                    "WarrantyPeriod",
                                    "IfcDuration",
                                    warranty.parts().iso())
                            .label("PointOfContact", guarantor)
                            .text("WarrantyContent", "IfcText", terms));
        }
    }

    void defineServiceLife(Entity type, Span life) {
        if (type.file().version().hasDurations()) {
            define(type, "Pset_ServiceLife", set -> set.setPoint("ServiceLifeDuration", "IfcDuration", life.iso()));
        }
        define(
                type,
                "COBie_ServiceLife",
                set -> set.span("ExpectedLife", life, life.step())
                        .label("DurationUnit", life.step().word()));
    }

    /** COBie has one unit for both durations. */
    private static Span.Step commonUnit(Warranty warranty) {
        return warranty.labour()
                .map(Span::step)
                .filter(step -> step.compareTo(warranty.parts().step()) < 0)
                .orElse(warranty.parts().step());
    }

    /** A set that the product's class fills by its own mapping is left as it is. */
    private void define(Entity type, String name, Consumer<PropertyList> content) {
        if (!PropertySets.isOnType(type, name)) {
            PropertyList properties = new PropertyList(type.file(), writer);
            content.accept(properties);
            type.append(
                    "HasPropertySets",
                    Assignments.ours(author.rooted("IfcPropertySet", name)).set("HasProperties", properties.all()));
        }
    }
}
