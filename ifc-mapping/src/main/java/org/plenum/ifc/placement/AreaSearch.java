package org.plenum.ifc.placement;

import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.locationtech.jts.algorithm.construct.MaximumInscribedCircle;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.operation.overlayng.OverlayNG;
import org.locationtech.jts.operation.overlayng.OverlayNGRobust;
import org.plenum.geometry.Frame;
import org.plenum.ifc.building.Extent;

/** Finds the middle of the free floor or ceiling, and turns the product along the room's longest side or across it. */
final class AreaSearch implements Search {
    private static final double NEAR_ENOUGH = 0.01;

    private final Extent room;
    private final Body body;
    private final List<Double> rotations;

    AreaSearch(Extent room, Body body, OptionalDouble rotation) {
        double along = Side.of(room).stream()
                .max(Comparator.comparingLong(side -> Math.round(side.whole().length() / Body.TOLERANCE)))
                .map(side -> side.line().angle())
                .orElse(0.0);
        this.room = room;
        this.body = body;
        this.rotations = rotation.isPresent() ? List.of(rotation.getAsDouble()) : List.of(along, along + Math.PI / 2);
    }

    @Override
    public Optional<Frame> find(Collection<Extent> obstacles) {
        Geometry free = free(obstacles);
        if (free.getArea() == 0) {
            return Optional.empty();
        }
        Geometry allowed = free.buffer(Body.TOLERANCE);
        return Stream.<Supplier<Geometry>>of(
                        free::getCentroid, () -> MaximumInscribedCircle.getCenter(free, NEAR_ENOUGH))
                .map(middle -> middle.get().getCoordinate())
                .flatMap(middle -> rotations.stream().map(rotation -> body.centredAt(middle, rotation, room)))
                .filter(frame -> allowed.covers(body.plan(frame)))
                .findFirst();
    }

    @Override
    public String shortfall(Collection<Extent> obstacles) {
        Geometry free = free(obstacles);
        double across = free.getArea() == 0
                ? 0
                : 2 * MaximumInscribedCircle.getRadiusLine(free, NEAR_ENOUGH).getLength();
        return "it needs " + Positions.metres(body.width()) + " by " + Positions.metres(body.depth())
                + ", and the widest free area is " + Positions.metres(across) + " across";
    }

    private Geometry free(Collection<Extent> obstacles) {
        return obstacles.stream()
                .map(Extent::plan)
                .reduce(room.plan(), (left, taken) -> OverlayNGRobust.overlay(left, taken, OverlayNG.DIFFERENCE));
    }
}
