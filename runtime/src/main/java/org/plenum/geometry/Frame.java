package org.plenum.geometry;

/** A position and an orientation. The axes have length 1 and stand at right angles. */
public record Frame(Vector origin, Vector xAxis, Vector zAxis) {

    /** The frame that changes nothing. */
    public static final Frame ORIGIN = new Frame(Vector.ZERO, Vector.X, Vector.Z);

    /** Returns the frame with that Z axis whose X axis is nearest to the product's X, or else to its Y. */
    public static Frame along(Vector origin, Vector direction) {
        return along(origin, direction, Math.abs(direction.normalised().x()) > 0.999 ? Vector.Y : Vector.X);
    }

    /** Returns the frame with that Z axis whose X axis is nearest to a direction across it. */
    public static Frame along(Vector origin, Vector direction, Vector near) {
        Vector z = direction.normalised();
        return new Frame(origin, near.plus(z.times(-near.dot(z))).normalised(), z);
    }

    /** Returns the frame with Z upwards that is turned anticlockwise by so many radians. */
    public static Frame upright(Vector origin, double rotation) {
        return new Frame(origin, new Vector(Math.cos(rotation), Math.sin(rotation), 0), Vector.Z);
    }

    public Vector yAxis() {
        return zAxis.cross(xAxis);
    }

    /** Returns a point of this frame in the coordinates around it. */
    public Vector pointAt(double x, double y, double z) {
        return origin.plus(xAxis.times(x)).plus(yAxis().times(y)).plus(zAxis.times(z));
    }

    public Vector pointAt(Vector point) {
        return pointAt(point.x(), point.y(), point.z());
    }

    /** Returns a frame that is given in this one, in the coordinates around this. */
    public Frame place(Frame inner) {
        Frame turn = new Frame(Vector.ZERO, xAxis, zAxis);
        return new Frame(pointAt(inner.origin), turn.pointAt(inner.xAxis), turn.pointAt(inner.zAxis));
    }

    /** Returns a point of the coordinates around this frame in its own. */
    public Vector local(Vector point) {
        Vector offset = point.minus(origin);
        return new Vector(offset.dot(xAxis), offset.dot(yAxis()), offset.dot(zAxis));
    }

    /** Returns this frame moved along its own axes. */
    public Frame moved(double x, double y, double z) {
        return new Frame(pointAt(x, y, z), xAxis, zAxis);
    }

    /** Returns this frame turned anticlockwise about its Z axis. */
    public Frame turned(double angle) {
        return new Frame(origin, xAxis.times(Math.cos(angle)).plus(yAxis().times(Math.sin(angle))), zAxis);
    }
}
