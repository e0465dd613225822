package org.plenum.geometry;

import java.util.List;
import java.util.stream.IntStream;
import org.plenum.problem.InputException;

/** A solid at a frame in a product's coordinates. All of a catalogue's primitives come down to these. */
public sealed interface Solid {
    Frame frame();

    /** Returns the same solid at another frame. */
    Solid at(Frame other);

    /**
     * Returns its surface in the coordinates around its frame.
     *
     * @throws InputException if nothing is left of it, or it has no end
     */
    default Mesh mesh() {
        return Surfaces.of(this).in(frame());
    }

    /** Tells whether it is only a surface, as shapes that come from other programs may be. */
    default boolean isOpen() {
        return this instanceof Polyhedron polyhedron && !polyhedron.faces().isClosed();
    }

    default Bounds bounds() {
        return mesh().bounds();
    }

    /** A box with one corner at its frame's origin, and these sizes along the frame's axes. */
    record Block(Frame frame, double x, double y, double z) implements Solid {
        @Override
        public Solid at(Frame other) {
            return new Block(other, x, y, z);
        }

        @Override
        public Bounds bounds() {
            return Bounds.around(IntStream.range(0, 8)
                    .mapToObj(corner -> frame.pointAt((corner & 1) * x, ((corner >> 1) & 1) * y, (corner >> 2) * z))
                    .toList());
        }
    }

    /** A cylinder that stands on its frame's origin and runs along the frame's Z axis. */
    record Cylinder(Frame frame, double radius, double length) implements Solid {
        @Override
        public Solid at(Frame other) {
            return new Cylinder(other, radius, length);
        }

        @Override
        public Bounds bounds() {
            Vector axis = frame.zAxis();
            Vector reach = new Vector(across(axis.x()), across(axis.y()), across(axis.z()));
            Bounds ends = Bounds.around(List.of(frame.origin(), frame.pointAt(0, 0, length)));
            return new Bounds(ends.min().minus(reach), ends.max().plus(reach));
        }

        private double across(double cosine) {
            return radius * Math.sqrt(Math.max(0, 1 - cosine * cosine));
        }
    }

    /** A profile in the frame's XY plane, moved by a vector of that frame whose Z is above zero. */
    record Extrusion(Frame frame, Profile profile, Vector by) implements Solid {
        @Override
        public Solid at(Frame other) {
            return new Extrusion(other, profile, by);
        }
    }

    /**
     * A profile turned anticlockwise about the frame's Z axis, from the X axis on. The profile's X is the distance from
     * the axis and nowhere negative; its Y runs along the axis.
     */
    record Revolution(Frame frame, Profile profile, double angle) implements Solid {
        @Override
        public Solid at(Frame other) {
            return new Revolution(other, profile, angle);
        }
    }

    /** A solid with flat faces, given in its frame. */
    record Polyhedron(Frame frame, Mesh faces) implements Solid {
        @Override
        public Solid at(Frame other) {
            return new Polyhedron(other, faces);
        }
    }

    /** All that lies below the frame's XY plane. It stands only in a difference or an intersection, and not first. */
    record HalfSpace(Frame frame) implements Solid {
        @Override
        public Solid at(Frame other) {
            return new HalfSpace(other);
        }
    }

    /** The result of an operation whose operands are given in this frame. */
    record Combined(Frame frame, Csg tree) implements Solid {
        @Override
        public Solid at(Frame other) {
            return new Combined(other, tree);
        }
    }
}
