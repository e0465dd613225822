package org.plenum.ifc.siting;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.locationtech.jts.geom.Polygon;
import org.plenum.geometry.Bounds;
import org.plenum.geometry.Frame;
import org.plenum.geometry.Vector;
import org.plenum.ifc.building.Extent;

/** Tells whether a successor has room where a product stands. What the product did not respect is not asked of it. */
public final class Fit {
    /** Left free at each end, for corners and door frames. */
    private static final double MARGIN = 0.05;

    private final Surroundings around;
    private final Set<Fault> tolerated;

    private enum Limit {
        ROOM,
        WALL
    }

    /** A box meets an obstacle, an opening or a limit, or else its margin does. */
    private record Fault(Object with, boolean solid, boolean margin) {}

    Fit(Surroundings around, Body present, Frame at) {
        this.around = around;
        this.tolerated = faults(present, at).collect(Collectors.toSet());
    }

    public boolean allows(Body successor, Frame at) {
        return faults(successor, at).allMatch(tolerated::contains);
    }

    private Stream<Fault> faults(Body body, Frame at) {
        Stream<Fault> own = body.boxes().stream()
                .flatMap(box -> met(body, box, at).map(with -> new Fault(with, box.solid(), false)));
        Stream<Fault> margins = Stream.of(grown(body.bounds(), body.needsWall() ? MARGIN : 0, 0))
                .flatMap(box -> met(body, box, at))
                .map(with -> new Fault(with, true, true));
        return Stream.concat(own, margins);
    }

    private Stream<Object> met(Body body, Body.Box box, Frame at) {
        double lift = at.origin().z();
        Extent extent = box.at(at).extent();
        org.locationtech.jts.geom.Geometry plan = extent.plan().buffer(-2 * Body.TOLERANCE);
        List<Object> met = new ArrayList<>();
        if (extent.bottom() < around.outline().bottom() - Body.TOLERANCE
                || !around.allowed(box, lift).covers(plan)) {
            met.add(Limit.ROOM);
        }
        around.obstacles().stream()
                .filter(obstacle ->
                        obstacle.hinders(box, lift) && obstacle.extent().plan().intersects(plan))
                .forEach(met::add);
        if (box.solid() && body.needsWall()) {
            double behind = body.mounting().gap() + Surroundings.REACH / 2;
            Body.Box reaching = grown(box.bounds(), -2 * Body.TOLERANCE, behind);
            Polygon footprint = reaching.plan(at);
            around.openings().stream()
                    .filter(opening -> opening.overlaps(extent.bottom(), extent.top())
                            && opening.plan().intersects(footprint))
                    .forEach(met::add);
            if (!hasWallAt(reaching.bounds().min().x(), reaching, at)
                    || !hasWallAt(reaching.bounds().max().x(), reaching, at)) {
                met.add(Limit.WALL);
            }
        }
        return met.stream();
    }

    private boolean hasWallAt(double x, Body.Box box, Frame at) {
        Bounds bounds = box.bounds();
        Polygon line = new Body.Box(
                        new Bounds(
                                new Vector(x, bounds.min().y(), 0),
                                new Vector(x + Body.TOLERANCE, bounds.max().y(), 0)),
                        true)
                .plan(at);
        return around.walls().stream().anyMatch(wall -> wall.plan().intersects(line));
    }

    private static Body.Box grown(Bounds bounds, double sideways, double backwards) {
        return new Body.Box(
                new Bounds(
                        bounds.min().minus(new Vector(sideways, backwards, 0)),
                        bounds.max().plus(new Vector(sideways, 0, 0))),
                true);
    }
}
