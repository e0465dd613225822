package org.plenum.ifc.placement;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.locationtech.jts.geom.Coordinate;
import org.plenum.geometry.Bounds;
import org.plenum.geometry.Frame;
import org.plenum.geometry.Geometry;
import org.plenum.geometry.Mounting;
import org.plenum.geometry.Vector;
import org.plenum.ifc.building.Extent;

/**
 * Lines a new body up with the one that it replaces. Tools put an element's origin anywhere and turn its axes any way,
 * so this goes by where the old body and its ports are.
 */
final class Alignment {
    /** How far a port's distance counts against a body that lies the wrong way. */
    private static final double PORT_WEIGHT = 0.1;

    private final Frame old;
    private final List<PortMatching.Old> ports;
    private final List<Nozzle> successors;

    /** The successors are in the new product's own coordinates. */
    Alignment(Frame old, List<PortMatching.Old> ports, List<Nozzle> successors) {
        this.old = old;
        this.ports = ports;
        this.successors = successors;
    }

    /** Lays a product that sits in a pipe or a duct between the ends that the old one joined, if it joined two. */
    Optional<Frame> inLine() {
        List<PortMatching.Old> joined =
                ports.stream().filter(PortMatching.Old::connected).toList();
        return Frames.SQUARE.stream()
                .map(old::place)
                .flatMap(axes -> between(joined, axes).stream())
                .min(Comparator.comparingLong(frame ->
                        millimetres(gaps(joined, frame) + (1 - frame.zAxis().z()) / 200)));
    }

    /**
     * Puts the side on which the new body is mounted where the old body's was.
     *
     * @param turns how many quarter turns to try: 1 if the old element is known to face the way that products do
     */
    Frame over(Extent body, Geometry shape, Optional<Extent> room, int turns) {
        Bounds bounds = shape.bounds();
        Mounting.Surface surface = shape.mounting().on();
        ToDoubleFunction<Frame> cost = axes -> {
            Bounds box = box(body, axes);
            Vector back = axes.pointAt(anchor(box, Mounting.Surface.WALL));
            double fromWall = room.filter(unused -> surface == Mounting.Surface.WALL)
                    .map(outline -> outline.plan()
                            .getBoundary()
                            .distance(outline.plan().getFactory().createPoint(new Coordinate(back.x(), back.y()))))
                    .orElse(0.0);
            return Math.abs(box.size().x() - bounds.size().x())
                    + Math.abs(box.size().y() - bounds.size().y())
                    + 2 * fromWall
                    + PORT_WEIGHT * portCost(anchored(body, shape, axes));
        };
        Frame best = IntStream.range(0, turns)
                .mapToObj(turn -> Frame.ORIGIN.turned(Frames.heading(old) + turn * Math.PI / 2))
                .min(Comparator.comparingLong(axes -> millimetres(cost.applyAsDouble(axes))))
                .orElseThrow();
        return anchored(body, shape, best);
    }

    private Optional<Frame> between(List<PortMatching.Old> joined, Frame axes) {
        Vector middle = mean(joined.stream().map(PortMatching.Old::nozzle));
        Frame rough = Frames.bringing(mean(successors.stream()), middle, axes);
        List<PortMatching.Match> matches = PortMatching.of(joined, at(rough));
        return matches.size() < 2
                ? Optional.empty()
                : Optional.of(Frames.bringing(
                        mean(matches.stream().map(match -> successors.get(match.successor()))),
                        mean(matches.stream().map(match -> match.old().nozzle())),
                        axes));
    }

    private double gaps(List<PortMatching.Old> joined, Frame frame) {
        List<Nozzle> placed = at(frame);
        return PortMatching.of(joined, placed).stream()
                .mapToDouble(match -> match.old().nozzle().distanceTo(placed.get(match.successor())))
                .sum();
    }

    private double portCost(Frame frame) {
        return PortMatching.of(ports, at(frame)).stream()
                .mapToDouble(PortMatching.Match::cost)
                .sum();
    }

    private List<Nozzle> at(Frame frame) {
        return successors.stream().map(nozzle -> nozzle.in(frame)).toList();
    }

    private static Frame anchored(Extent body, Geometry shape, Frame axes) {
        Mounting.Surface surface = shape.mounting().on();
        return Frames.bringing(anchor(shape.bounds(), surface), axes.pointAt(anchor(box(body, axes), surface)), axes);
    }

    private static Vector anchor(Bounds box, Mounting.Surface surface) {
        Vector middle = box.min().plus(box.max()).times(0.5);
        return new Vector(
                middle.x(),
                surface == Mounting.Surface.WALL ? box.min().y() : middle.y(),
                surface == Mounting.Surface.CEILING ? box.max().z() : box.min().z());
    }

    private static Bounds box(Extent body, Frame axes) {
        return Bounds.around(Stream.of(body.plan().getCoordinates())
                .flatMap(corner -> Stream.of(body.bottom(), body.top()).map(z -> new Vector(corner.x, corner.y, z)))
                .map(axes::local)
                .toList());
    }

    private static Vector mean(Stream<Nozzle> nozzles) {
        List<Vector> points = nozzles.map(nozzle -> nozzle.frame().origin()).toList();
        return points.stream().reduce(Vector.ZERO, Vector::plus).times(1.0 / Math.max(1, points.size()));
    }

    /** Costs that differ by the noise of arithmetic are equal, and the first of them wins. */
    private static long millimetres(double metres) {
        return Math.round(metres * 1000);
    }
}
