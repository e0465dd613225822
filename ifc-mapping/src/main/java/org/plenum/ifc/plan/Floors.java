package org.plenum.ifc.plan;

import org.locationtech.jts.algorithm.construct.MaximumInscribedCircle;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.Point;
import org.plenum.geometry.Vector;

/** Finds where a room's label can stand. */
final class Floors {
    /** In metres. */
    private static final double NEAR_ENOUGH = 0.05;

    private Floors() {}

    static StoreyPlan.Floor of(Geometry plan) {
        // The centroid of an L-shaped room may lie outside it.
        Point middle = plan.getArea() > 0.95 * plan.convexHull().getArea()
                ? plan.getCentroid()
                : MaximumInscribedCircle.getCenter(plan, NEAR_ENOUGH);
        return new StoreyPlan.Floor(
                Figure.of(plan),
                plan.getArea(),
                new Vector(middle.getX(), middle.getY(), 0),
                span(plan, middle, Vector.X),
                span(plan, middle, Vector.Y));
    }

    private static double span(Geometry plan, Point middle, Vector along) {
        Vector reach = along.times(plan.getEnvelopeInternal().getDiameter());
        Geometry line = plan.getFactory().createLineString(new Coordinate[] {
            new Coordinate(middle.getX() - reach.x(), middle.getY() - reach.y()),
            new Coordinate(middle.getX() + reach.x(), middle.getY() + reach.y())
        });
        return 2 * middle.distance(plan.getBoundary().intersection(line));
    }
}
