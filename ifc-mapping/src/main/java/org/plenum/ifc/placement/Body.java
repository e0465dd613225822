package org.plenum.ifc.placement;

import java.util.stream.Stream;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.GeometryFactory;
import org.locationtech.jts.geom.Polygon;
import org.plenum.geometry.Bounds;
import org.plenum.geometry.Frame;
import org.plenum.geometry.Mounting;
import org.plenum.geometry.Vector;
import org.plenum.ifc.building.Extent;

/** The box around a product, and how it is mounted. */
record Body(Bounds bounds, Mounting mounting) {
    /** Stands for a product whose catalogue gives no shape. */
    static final Body POINT = new Body(new Bounds(new Vector(0, 0, 0), new Vector(0.01, 0.01, 0.01)), Mounting.FLOOR);

    static final double TOLERANCE = 0.001;

    double width() {
        return bounds.size().x();
    }

    double depth() {
        return bounds.size().y();
    }

    double height() {
        return bounds.size().z();
    }

    /** Returns the height of its underside when it is mounted in the room. */
    double bottomIn(Extent room) {
        return mounting.on() == Mounting.Surface.CEILING
                ? room.top() - mounting.elevation() - height()
                : room.bottom() + mounting.elevation();
    }

    /** Returns the position at which it is mounted in the room with its middle over a point. */
    Frame centredAt(Coordinate middle, double rotation, Extent room) {
        Frame turned = Positions.upright(new Vector(middle.x, middle.y, bottomIn(room)), rotation);
        return Positions.upright(
                turned.pointAt(
                        -bounds.min().x() - width() / 2,
                        -bounds.min().y() - depth() / 2,
                        -bounds.min().z()),
                rotation);
    }

    Polygon plan(Frame at) {
        Vector low = bounds.min();
        Vector high = bounds.max();
        return new GeometryFactory()
                .createPolygon(Stream.of(
                                at.pointAt(low.x(), low.y(), 0),
                                at.pointAt(high.x(), low.y(), 0),
                                at.pointAt(high.x(), high.y(), 0),
                                at.pointAt(low.x(), high.y(), 0),
                                at.pointAt(low.x(), low.y(), 0))
                        .map(corner -> new Coordinate(corner.x(), corner.y()))
                        .toArray(Coordinate[]::new));
    }

    boolean isInside(Extent room, Frame at) {
        return room.plan().buffer(TOLERANCE).covers(plan(at))
                && at.origin().z() + bounds.min().z() > room.bottom() - TOLERANCE
                && at.origin().z() + bounds.max().z() < room.top() + TOLERANCE;
    }
}
