package org.plenum.ifc.building;

import java.util.stream.DoubleStream;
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

    /** Returns the transform that undoes this one, which may scale and mirror. */
    public Transform inverse() {
        Vector a = y.cross(z).times(1 / determinant());
        Vector b = z.cross(x).times(1 / determinant());
        Vector c = x.cross(y).times(1 / determinant());
        return new Transform(
                new Vector(-a.dot(origin), -b.dot(origin), -c.dot(origin)),
                new Vector(a.x(), b.x(), c.x()),
                new Vector(a.y(), b.y(), c.y()),
                new Vector(a.z(), b.z(), c.z()));
    }

    /** Returns the factor by which volumes grow, which is negative if it mirrors. */
    double determinant() {
        return x.cross(y).dot(z);
    }

    /** Tells whether it only moves and turns, so that its {@link #frame} stands for it. */
    boolean isRigid() {
        return DoubleStream.of(x.length(), y.length(), z.length(), determinant())
                .allMatch(one -> Math.abs(one - 1) < 1e-9);
    }

    Frame frame() {
        return new Frame(origin, x, z);
    }

    /** Returns an outer frame in the inner coordinates. This transform must not scale. */
    public Frame local(Frame outer) {
        return new Frame(local(outer.origin().plus(origin.times(-1))), local(outer.xAxis()), local(outer.zAxis()));
    }

    private Vector local(Vector direction) {
        return new Vector(direction.dot(x), direction.dot(y), direction.dot(z));
    }
}
