package org.plenum.ifc.handover.extraction;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.locationtech.jts.algorithm.locate.SimplePointInAreaLocator;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.GeometryFactory;
import org.locationtech.jts.index.strtree.STRtree;
import org.plenum.geometry.Bounds;
import org.plenum.geometry.Vector;
import org.plenum.ifc.building.Extent;
import org.plenum.ifc.building.Transform;
import org.plenum.ifc.handover.sheets.CobieRow;
import org.plenum.ifc.handover.sheets.CobieSheet;
import org.plenum.ifc.step.Entity;

/** Finds the spaces of an element: those that the model names, or else by where the element is. Lengths are metres. */
final class SpaceFinder {
    /** How far outside a room something may be that is set into its wall or floor. */
    private static final double REACH = 0.5;

    /** How high above a room something may be that hangs over its suspended ceiling. */
    private static final double VOID = 1.5;

    /** A door or a window looks this far beyond its own faces for the rooms on either side. */
    private static final double BEYOND = 0.3;

    private static final GeometryFactory FACTORY = new GeometryFactory();

    private final Rows rows;
    private final List<Links> relations;
    private final STRtree rooms = new STRtree();

    private record Room(CobieRow row, Extent extent) {
        /** Between two storeys, a point belongs to the lower one's ceiling unless it nearly touches the floor above. */
        double distance(Vector point, double reach, double headroom) {
            Coordinate inPlan = new Coordinate(point.x(), point.y());
            double across = SimplePointInAreaLocator.isContained(inPlan, extent.plan())
                    ? 0
                    : extent.plan().distance(FACTORY.createPoint(inPlan));
            double below = Math.max(0, extent.bottom() - point.z());
            double above = Math.max(0, point.z() - extent.top());
            return across > reach || below > REACH || above > headroom
                    ? Double.POSITIVE_INFINITY
                    : across + above / VOID * REACH + 4 * below;
        }
    }

    SpaceFinder(Reading reading) {
        this.rows = reading.rows();
        this.relations = List.of(
                reading.links("IfcRelContainedInSpatialStructure", "RelatedElements", "RelatingStructure"),
                reading.links("IfcRelReferencedInSpatialStructure", "RelatedElements", "RelatingStructure"),
                reading.links(
                        "IfcRelCoversSpaces",
                        "RelatedCoverings",
                        reading.building().file().version().coveredSpace()),
                reading.links("IfcRelSpaceBoundary", "RelatedBuildingElement", "RelatingSpace"));
    }

    /** Hears of a room. All must be known before the first is searched for. */
    void know(CobieRow space, Extent extent) {
        rooms.insert(extent.plan().getEnvelopeInternal(), new Room(space, extent));
    }

    List<String> stated(Entity element) {
        return names(relations.stream()
                .flatMap(links -> links.from(element).stream())
                .flatMap(place -> rows.of(place, CobieSheet.SPACE).stream()));
    }

    List<String> byPosition(Asset asset, Transform position) {
        Vector middle = position.point(asset.middle());
        List<String> between =
                names(sides(asset).flatMap(side -> nearest(middle.plus(position.direction(side)), 0, 0).stream()));
        return between.isEmpty() ? names(nearest(middle, REACH, divides(asset) ? REACH : VOID).stream()) : between;
    }

    private static boolean divides(Asset asset) {
        return asset.element().is("IfcDoor") || asset.element().is("IfcWindow");
    }

    private static Stream<Vector> sides(Asset asset) {
        return asset.box().filter(box -> divides(asset)).map(Bounds::size).stream()
                .map(size ->
                        (size.x() < size.y() ? Vector.X : Vector.Y).times(Math.min(size.x(), size.y()) / 2 + BEYOND))
                .flatMap(side -> Stream.of(side, side.times(-1)));
    }

    /** Of rooms that are equally near, it takes the one on the highest floor, and then the smallest. */
    private Optional<CobieRow> nearest(Vector point, double reach, double headroom) {
        List<?> near =
                rooms.query(new Envelope(point.x() - reach, point.x() + reach, point.y() - reach, point.y() + reach));
        return near.stream()
                .map(Room.class::cast)
                .map(room -> Map.entry(room, room.distance(point, reach, headroom)))
                .filter(found -> Double.isFinite(found.getValue()))
                .min(Map.Entry.<Room, Double>comparingByValue()
                        .thenComparingDouble(found -> -found.getKey().extent.bottom())
                        .thenComparingDouble(
                                found -> found.getKey().extent.plan().getArea()))
                .map(found -> found.getKey().row);
    }

    private static List<String> names(Stream<CobieRow> spaces) {
        return spaces.map(CobieRow::name).distinct().sorted().toList();
    }
}
