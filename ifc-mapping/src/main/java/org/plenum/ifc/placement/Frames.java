package org.plenum.ifc.placement;

import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;
import org.plenum.geometry.Frame;
import org.plenum.geometry.Vector;
import org.plenum.ifc.building.Transform;

/** Arithmetic on frames that placing needs. */
final class Frames {
    /** The 24 ways to turn a box so that its edges stay along the axes, the least turned first. */
    static final List<Frame> SQUARE = square();

    private Frames() {}

    static Frame of(Transform transform) {
        return new Frame(transform.origin(), transform.x(), transform.z());
    }

    /** Returns a frame in the coordinates of another. */
    static Frame within(Frame outer, Frame frame) {
        return new Transform(outer.origin(), outer.xAxis(), outer.yAxis(), outer.zAxis()).local(frame);
    }

    /** Returns the frame with those axes in which a point of its own comes to lie on a target. */
    static Frame bringing(Vector own, Vector target, Frame axes) {
        Frame turn = new Frame(Vector.ZERO, axes.xAxis(), axes.zAxis());
        return new Frame(target.minus(turn.pointAt(own)), axes.xAxis(), axes.zAxis());
    }

    /** Returns the angle of a frame's X axis in plan, or of the direction across its Y axis if X points up. */
    static double heading(Frame frame) {
        Vector x = Math.abs(frame.xAxis().z()) < 0.999
                ? frame.xAxis()
                : frame.yAxis().cross(Vector.Z);
        return Math.atan2(x.y(), x.x());
    }

    private static List<Frame> square() {
        List<Vector> axes = Stream.of(Vector.X, Vector.Y, Vector.Z)
                .flatMap(axis -> Stream.of(axis, axis.times(-1)))
                .toList();
        return axes.stream()
                .flatMap(z -> axes.stream().filter(x -> x.dot(z) == 0).map(x -> new Frame(Vector.ZERO, x, z)))
                .sorted(Comparator.comparingDouble(turn -> -4 * turn.yAxis().y()
                        - 2 * turn.zAxis().z()
                        - turn.xAxis().x()))
                .toList();
    }
}
