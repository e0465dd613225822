package org.plenum.geometry;

/** A position and an orientation. The axes have length 1 and stand at right angles. */
public record Frame(Vector origin, Vector xAxis, Vector zAxis) {

    /** Returns the frame with that Z axis whose X axis is nearest to the product's X, or else to its Y. */
    public static Frame along(Vector origin, Vector direction) {
        Vector z = direction.normalised();
        Vector near = Math.abs(z.x()) > 0.999 ? Vector.Y : Vector.X;
        return new Frame(origin, near.plus(z.times(-near.dot(z))).normalised(), z);
    }

    public Vector yAxis() {
        return zAxis.cross(xAxis);
    }

    /** Returns a point of this frame in the coordinates around it. */
    public Vector pointAt(double x, double y, double z) {
        return origin.plus(xAxis.times(x)).plus(yAxis().times(y)).plus(zAxis.times(z));
    }
}
