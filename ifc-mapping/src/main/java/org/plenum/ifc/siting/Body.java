package org.plenum.ifc.siting;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.GeometryFactory;
import org.locationtech.jts.geom.Polygon;
import org.plenum.geometry.Bounds;
import org.plenum.geometry.Frame;
import org.plenum.geometry.Geometry;
import org.plenum.geometry.Mounting;
import org.plenum.geometry.Vector;
import org.plenum.ifc.building.Extent;
import org.plenum.ifc.building.Room;

/** The boxes around a product and around each space that must stay free for it, and how it is mounted. */
public record Body(Bounds bounds, List<Bounds> clearances, Mounting mounting) {
    /** Stands for a product whose catalogue gives no shape. */
    static final Body POINT =
            new Body(new Bounds(Vector.ZERO, new Vector(0.01, 0.01, 0.01)), List.of(), Mounting.FLOOR);

    static final double TOLERANCE = 0.001;
    private static final GeometryFactory FACTORY = new GeometryFactory();

    /** The product itself if it is {@code solid}, or else a clearance. */
    public record Box(Bounds bounds, boolean solid) {
        Polygon plan(Frame at) {
            Vector low = bounds.min();
            Vector high = bounds.max();
            return FACTORY.createPolygon(Stream.of(
                            at.pointAt(low.x(), low.y(), 0),
                            at.pointAt(high.x(), low.y(), 0),
                            at.pointAt(high.x(), high.y(), 0),
                            at.pointAt(low.x(), high.y(), 0),
                            at.pointAt(low.x(), low.y(), 0))
                    .map(corner -> new Coordinate(corner.x(), corner.y()))
                    .toArray(Coordinate[]::new));
        }

        /** Returns what later products must keep clear of, once this stands there. */
        Obstacle at(Frame at) {
            double lift = at.origin().z();
            return new Obstacle(
                    new Extent(
                            plan(at),
                            lift + bounds.min().z(),
                            lift + bounds.max().z()),
                    solid ? Obstacle.Kind.SOLID : Obstacle.Kind.CLEARANCE);
        }

        public boolean isInside(Room room, Frame at) {
            return room.holds(at(at).extent());
        }
    }

    public static Body of(Optional<Geometry> geometry) {
        return geometry.map(shape -> new Body(
                        shape.bounds(),
                        shape.clearances().stream()
                                .filter(clearance -> clearance.kind().staysFree())
                                .map(clearance -> clearance.solid().bounds())
                                .toList(),
                        shape.mounting()))
                .orElse(POINT);
    }

    /** Returns its own box, and then those of its clearances. */
    public List<Box> boxes() {
        return Stream.concat(
                        Stream.of(new Box(bounds, true)), clearances.stream().map(box -> new Box(box, false)))
                .toList();
    }

    /** Returns the box around it and its clearances. */
    public Bounds whole() {
        return clearances.stream().reduce(bounds, Bounds::including);
    }

    public boolean hangsFromCeiling() {
        return mounting.on() == Mounting.Surface.CEILING;
    }

    /** A product on the floor says with a gap that its back is to a wall. */
    boolean needsWall() {
        return mounting.on() == Mounting.Surface.WALL
                || (mounting.on() == Mounting.Surface.FLOOR && mounting.gap() > 0);
    }

    /** Returns the height of its origin when it is mounted on the floor, or the ceiling, at that height. */
    double liftFrom(double surface) {
        return hangsFromCeiling()
                ? surface - mounting.elevation() - bounds.max().z()
                : surface + mounting.elevation() - bounds.min().z();
    }

    /** Returns what follows a size in a message, if that size includes more than the product. */
    String withWhat() {
        return clearances.isEmpty() ? "" : " with its clearances";
    }
}
