package org.plenum.ifc.placement;

import java.time.Clock;
import java.util.List;
import java.util.Optional;
import org.plenum.geometry.Frame;
import org.plenum.ifc.authoring.Author;
import org.plenum.ifc.authoring.Eraser;
import org.plenum.ifc.authoring.PropertyWriter;
import org.plenum.ifc.authoring.ShapeWriter;
import org.plenum.ifc.building.Building;
import org.plenum.ifc.facility.DocumentFolder;
import org.plenum.ifc.facility.FacilityWriter;
import org.plenum.ifc.properties.PropertyEditor;
import org.plenum.ifc.properties.ValueWriter;
import org.plenum.ifc.schema.IfcVersion;
import org.plenum.ifc.step.Entity;

/** The writers of one model. They remember entities, and so are thrown away when an edit fails. */
record Workshop(
        Building building,
        Author author,
        Eraser eraser,
        ShapeWriter shapes,
        StoredFormWriter stored,
        StandardSets standard,
        Types types,
        SeriesKeeper series,
        Ports ports,
        Systems systems,
        PropertyEditor editor,
        DesignStates states,
        Positions positions,
        Kits kits,
        ElementNames names) {

    static Workshop of(Building building, DocumentFolder documents, Clock clock) {
        IfcVersion version = building.file().version();
        PropertyWriter properties = new PropertyWriter(building);
        Author author = new Author(building.file(), clock);
        Eraser eraser = new Eraser(building.file());
        ShapeWriter shapes = new ShapeWriter(building);
        ValueWriter values = new ValueWriter(properties, version);
        StoredFormWriter stored = new StoredFormWriter(author, values);
        StandardSets standard = new StandardSets(author, properties, version);
        Systems systems = new Systems(building, author, eraser);
        PropertyEditor editor = new PropertyEditor(author, eraser, properties, values);
        return new Workshop(
                building,
                author,
                eraser,
                shapes,
                stored,
                standard,
                new Types(
                        building,
                        author,
                        shapes,
                        stored,
                        standard,
                        new FacilityWriter(building.file(), author, properties, documents)),
                new SeriesKeeper(building, author, eraser, values),
                new Ports(author, shapes, stored, standard),
                systems,
                editor,
                new DesignStates(building, systems, editor),
                new Positions(building),
                new Kits(),
                new ElementNames(building.file()));
    }

    IfcVersion version() {
        return building.file().version();
    }

    Frame frame(Entity product) {
        return Frames.of(building.position(product));
    }

    /** Gives a product a new placement relative to its parent's. The old one may be shared, and is never changed. */
    void put(Entity product, Frame inModel, Entity parent) {
        Optional<Entity> old = product.find("ObjectPlacement");
        shapes.place(product, building.position(parent).local(inModel), parent);
        old.ifPresent(eraser::tidy);
    }

    /** Makes a space or a storey the element's one container. A part of an assembly leaves that. */
    void contain(Entity element, Entity container) {
        String type = "IfcRelContainedInSpatialStructure";
        List<Entity> old = element.referrers(type, "RelatedElements");
        if (old.size() != 1 || !old.get(0).get("RelatingStructure").equals(container)) {
            old.forEach(relation -> eraser.detach(relation, element));
            Parts.linksToWhole(element).forEach(relation -> eraser.detach(relation, element));
            author.relate(type, "RelatingStructure", container, "RelatedElements", element);
        }
    }
}
