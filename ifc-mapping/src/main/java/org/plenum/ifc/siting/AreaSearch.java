package org.plenum.ifc.siting;

import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.locationtech.jts.algorithm.construct.MaximumInscribedCircle;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.prep.PreparedGeometry;
import org.locationtech.jts.geom.prep.PreparedGeometryFactory;
import org.locationtech.jts.geom.util.AffineTransformation;
import org.plenum.geometry.Bounds;
import org.plenum.geometry.Frame;
import org.plenum.geometry.Vector;
import org.plenum.ifc.building.Plans;

/**
 * Finds the free floor or ceiling nearest to the middle, and turns the product along the room's longest side or across
 * it.
 */
final class AreaSearch implements Search {
    private static final double NEAR_ENOUGH = 0.005;
    /** The room is tried at this many points each way, when its middle will not do. */
    private static final int GRID = 40;

    private final Body body;
    private final double lift;
    private final double along;
    private final List<Double> rotations;
    private final Map<Body.Box, Geometry> allowed = new LinkedHashMap<>();

    /** The product itself keeps to the {@code surface}, which is the floor or a part of the ceiling. */
    AreaSearch(Surroundings around, Geometry surface, Body body, double lift, OptionalDouble rotation) {
        this.body = body;
        this.lift = lift;
        this.along = Side.of(around.outline().plan()).stream()
                .max(Comparator.comparingLong(side -> Math.round(side.whole().length() / Body.TOLERANCE)))
                .map(side -> side.line().angle())
                .orElse(0.0);
        this.rotations = rotation.isPresent()
                ? List.of(rotation.getAsDouble())
                : IntStream.range(0, body.clearances().isEmpty() ? 2 : 4)
                        .mapToObj(quarter -> along + quarter * Math.PI / 2)
                        .toList();
        for (Body.Box box : body.boxes()) {
            Geometry plan = around.allowed(box, lift);
            allowed.put(box, box.solid() ? Plans.common(plan, surface) : plan);
        }
    }

    @Override
    public Optional<Frame> find(List<Obstacle> obstacles) {
        return fit(free(obstacles), 0);
    }

    @Override
    public String shortfall(List<Obstacle> obstacles) {
        Map<Body.Box, Geometry> free = free(obstacles);
        Vector size = body.whole().size();
        double tooLittle = 0;
        double enough = Math.max(size.x(), size.y());
        while (enough - tooLittle > NEAR_ENOUGH / 2) {
            double less = (tooLittle + enough) / 2;
            if (fit(free, less).isPresent()) {
                enough = less;
            } else {
                tooLittle = less;
            }
        }
        return "it needs " + Lengths.metres(size.x()) + " by " + Lengths.metres(size.y()) + body.withWhat()
                + ", which is " + Lengths.metres(enough) + " more than is free";
    }

    /** Looks for a position as if the product with its clearances were so much less in width and depth. */
    private Optional<Frame> fit(Map<Body.Box, Geometry> free, double less) {
        if (free.values().stream().anyMatch(area -> area.getArea() == 0)) {
            return Optional.empty();
        }
        Map<Body.Box, PreparedGeometry> areas = new LinkedHashMap<>();
        free.forEach((box, area) ->
                areas.put(trimmed(box, less / 2), PreparedGeometryFactory.prepare(area.buffer(Body.TOLERANCE))));
        Geometry own = free.values().iterator().next();
        Coordinate middle = own.getCentroid().getCoordinate();
        // Each kind of candidate is made only if those before it fail.
        return Stream.<Supplier<Stream<Frame>>>of(
                        () -> centred(
                                body.bounds(),
                                allowed.values().iterator().next().getCentroid().getCoordinate()),
                        () -> centred(body.bounds(), middle),
                        () -> centred(body.whole(), middle),
                        () -> centred(
                                body.whole(),
                                MaximumInscribedCircle.getCenter(own, NEAR_ENOUGH)
                                        .getCoordinate()),
                        () -> grid(own, middle).flatMap(point -> centred(body.whole(), point)))
                .flatMap(candidates -> candidates
                        .get()
                        .filter(frame -> areas.entrySet().stream()
                                .allMatch(area ->
                                        area.getValue().covers(area.getKey().plan(frame))))
                        .findFirst()
                        .stream())
                .findFirst();
    }

    private Stream<Frame> centred(Bounds box, Coordinate on) {
        Vector middle = box.min().plus(box.max()).times(0.5);
        return rotations.stream()
                .map(rotation ->
                        Frame.upright(new Vector(on.x, on.y, lift), rotation).moved(-middle.x(), -middle.y(), 0));
    }

    private Stream<Coordinate> grid(Geometry area, Coordinate middle) {
        Envelope box =
                AffineTransformation.rotationInstance(-along).transform(area).getEnvelopeInternal();
        AffineTransformation back = AffineTransformation.rotationInstance(along);
        return IntStream.range(0, GRID * GRID)
                .mapToObj(cell -> new Coordinate(
                        box.getMinX() + box.getWidth() * (cell % GRID) / GRID,
                        box.getMinY() + box.getHeight() * Math.floorDiv(cell, GRID) / GRID))
                .map(point -> back.transform(point, new Coordinate()))
                .sorted(Comparator.comparingLong(point -> Math.round(point.distance(middle) / Body.TOLERANCE)));
    }

    private Body.Box trimmed(Body.Box box, double by) {
        Bounds whole = body.whole();
        Vector middle = whole.min().plus(whole.max()).times(0.5);
        double x = Math.max(Body.TOLERANCE, whole.size().x() / 2 - by);
        double y = Math.max(Body.TOLERANCE, whole.size().y() / 2 - by);
        UnaryOperator<Vector> clamp = point -> new Vector(
                Math.max(middle.x() - x, Math.min(point.x(), middle.x() + x)),
                Math.max(middle.y() - y, Math.min(point.y(), middle.y() + y)),
                point.z());
        return new Body.Box(
                new Bounds(
                        clamp.apply(box.bounds().min()),
                        clamp.apply(box.bounds().max())),
                box.solid());
    }

    private Map<Body.Box, Geometry> free(List<Obstacle> obstacles) {
        Map<Body.Box, Geometry> free = new LinkedHashMap<>();
        allowed.forEach((box, plan) -> free.put(
                box,
                obstacles.stream()
                        .filter(obstacle -> obstacle.hinders(box, lift))
                        .map(obstacle -> obstacle.extent().plan())
                        .reduce(plan, Plans::without)));
        return free;
    }
}
