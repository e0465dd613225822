package org.plenum.ifc.placement;

import java.util.Optional;
import org.plenum.geometry.Bounds;
import org.plenum.geometry.Frame;
import org.plenum.geometry.Geometry;
import org.plenum.ifc.step.Entity;

/** A library's building, in which one specimen of each type stands, each behind the last. */
final class Showroom {
    private static final double GAP = 0.5;

    private final Workshop shop;
    private final Entity building;
    private double filled;

    Showroom(Workshop shop) {
        Entity project = shop.building().project();
        this.shop = shop;
        this.building = shop.author().rooted("IfcBuilding", "Specimens").set("CompositionType", "ELEMENT");
        shop.shapes().place(building, Frame.ORIGIN, project);
        shop.author().relate("IfcRelAggregates", "RelatingObject", project, "RelatedObjects", building);
    }

    Entity specimen(Entity type, IfcClass ifcClass, Optional<Geometry> geometry) {
        Bounds bounds = geometry.map(Geometry::bounds).orElse(Bounds.of(Frame.ORIGIN.origin()));
        Entity element = shop.author().rooted(ifcClass.occurrence().name(), type.text("Name"));
        shop.shapes().place(element, Frame.ORIGIN.moved(0, filled - bounds.min().y(), 0), building);
        filled += bounds.size().y() + GAP;
        shop.shapes().show(element, type);
        shop.author().relate("IfcRelDefinesByType", "RelatingType", type, "RelatedObjects", element);
        shop.author()
                .relate("IfcRelContainedInSpatialStructure", "RelatingStructure", building, "RelatedElements", element);
        return element;
    }
}
