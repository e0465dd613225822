package org.plenum.ifc.building;

import org.plenum.geometry.Frame;
import org.plenum.geometry.Vector;

/** Takes coordinates to those around them: where their origin and their axes come to lie. */
public record Transform(Vector origin, Vector x, Vector y, Vector z) {
    public static final Transform NONE = new Transform(new Vector(0, 0, 0), Vector.X, Vector.Y, Vector.Z);

    public Vector point(Vector point) {
        return origin.plus(direction(point));
    }

    public Vector direction(Vector direction) {
        return x.times(direction.x()).plus(y.times(direction.y())).plus(z.times(direction.z()));
    }

    /** Returns the transform that applies the inner one, and then this. */
    public Transform around(Transform inner) {
        return new Transform(point(inner.origin), direction(inner.x), direction(inner.y), direction(inner.z));
    }

    /** Returns an outer frame in the inner coordinates. This transform must not scale. */
    public Frame local(Frame outer) {
        return new Frame(local(outer.origin().plus(origin.times(-1))), local(outer.xAxis()), local(outer.zAxis()));
    }

    private Vector local(Vector direction) {
        return new Vector(direction.dot(x), direction.dot(y), direction.dot(z));
    }
}
