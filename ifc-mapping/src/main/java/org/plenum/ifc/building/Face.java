package org.plenum.ifc.building;

import java.util.ArrayList;
import java.util.List;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.plenum.geometry.Vector;

/** A flat face: its outer ring, then its holes. A ring need not repeat its first point. */
record Face(List<List<Vector>> rings) {

    static Face of(List<Vector> ring) {
        return new Face(List.of(ring));
    }

    Face map(UnaryOperator<Vector> move) {
        return new Face(
                rings.stream().map(ring -> ring.stream().map(move).toList()).toList());
    }

    Stream<Vector> points() {
        return rings.stream().flatMap(List::stream);
    }

    double lowest() {
        return points().mapToDouble(Vector::z).min().orElse(Double.POSITIVE_INFINITY);
    }

    double highest() {
        return points().mapToDouble(Vector::z).max().orElse(Double.NEGATIVE_INFINITY);
    }

    /** Tells whether it covers next to nothing, seen from above. */
    boolean isUpright() {
        for (List<Vector> ring : rings) {
            double twiceTheArea = 0;
            for (int i = 2; i < ring.size(); i++) {
                Vector first = ring.get(0);
                twiceTheArea += ring.get(i - 1)
                        .minus(first)
                        .cross(ring.get(i).minus(first))
                        .z();
            }
            if (Math.abs(twiceTheArea) > 2 * Plans.SLIVER) {
                return false;
            }
        }
        return true;
    }

    /** Returns the faces of the solid that this face sweeps out. */
    List<Face> extruded(Vector by) {
        List<Face> faces = new ArrayList<>(List.of(this, map(point -> point.plus(by))));
        for (List<Vector> ring : rings) {
            for (int i = 0; i < ring.size(); i++) {
                Vector from = ring.get(i);
                Vector to = ring.get((i + 1) % ring.size());
                faces.add(of(List.of(from, to, to.plus(by), from.plus(by))));
            }
        }
        return faces;
    }
}
