package org.plenum.geometry;

/** A primitive solid in a product's coordinates. */
public sealed interface Solid {

    Frame frame();

    Bounds bounds();

    /** A box with one corner at its frame's origin, and these sizes along the frame's axes. */
    record Block(Frame frame, double x, double y, double z) implements Solid {
        @Override
        public Bounds bounds() {
            Bounds bounds = Bounds.of(frame.origin());
            for (int corner = 1; corner < 8; corner++) {
                bounds = bounds.including(
                        Bounds.of(frame.pointAt((corner & 1) * x, ((corner >> 1) & 1) * y, (corner >> 2) * z)));
            }
            return bounds;
        }
    }

    /** A cylinder that stands on its frame's origin and runs along the frame's Z axis. */
    record Cylinder(Frame frame, double radius, double length) implements Solid {
        @Override
        public Bounds bounds() {
            Vector axis = frame.zAxis();
            Vector reach = new Vector(across(axis.x()), across(axis.y()), across(axis.z()));
            Bounds ends = Bounds.of(frame.origin()).including(Bounds.of(frame.pointAt(0, 0, length)));
            return new Bounds(ends.min().plus(reach.times(-1)), ends.max().plus(reach));
        }

        private double across(double cosine) {
            return radius * Math.sqrt(Math.max(0, 1 - cosine * cosine));
        }
    }
}
