package org.plenum.ifc.plan;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.LinearRing;
import org.locationtech.jts.geom.Polygon;
import org.locationtech.jts.geom.util.PolygonExtracter;
import org.plenum.geometry.Vector;

/**
 * An area in plan.
 *
 * @param rings its edges and those of its holes, each with the area on its left and without its first point again
 */
public record Figure(List<List<Vector>> rings) {
    public Figure {
        rings = rings.stream().map(List::copyOf).toList();
    }

    static Figure of(Geometry plan) {
        List<List<Vector>> rings = new ArrayList<>();
        // The normal form has its outer rings clockwise.
        for (Object part : PolygonExtracter.getPolygons(plan.norm().reverse())) {
            Polygon polygon = (Polygon) part;
            rings.add(points(polygon.getExteriorRing()));
            for (int hole = 0; hole < polygon.getNumInteriorRing(); hole++) {
                rings.add(points(polygon.getInteriorRingN(hole)));
            }
        }
        return new Figure(rings);
    }

    private static List<Vector> points(LinearRing ring) {
        return Stream.of(ring.getCoordinates())
                .skip(1)
                .map(point -> new Vector(point.x, point.y, 0))
                .toList();
    }
}
