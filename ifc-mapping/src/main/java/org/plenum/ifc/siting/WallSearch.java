package org.plenum.ifc.siting;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.Stream;
import org.locationtech.jts.algorithm.Angle;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Geometry;
import org.plenum.geometry.Bounds;
import org.plenum.geometry.Frame;
import org.plenum.geometry.Mounting;
import org.plenum.geometry.Vector;
import org.plenum.ifc.building.Extent;
import org.plenum.ifc.siting.Side.Stretch;

/** Finds a free stretch of wall: under as much window as possible, or else in the middle of the longest. */
final class WallSearch implements Search {
    /** Left free at each end, for corners and door frames. */
    private static final double MARGIN = 0.05;
    /** Anything narrower above a product is the end of an opening in the next wall. */
    private static final double NARROWEST_WINDOW = 0.35;

    private static final double SAME_DIRECTION = Math.toRadians(1);

    private final Body body;
    private final double lift;
    /** From the wall to the product's origin. */
    private final double offset;
    /** What it takes up along the wall, from its origin. */
    private final Stretch span;

    private final List<Side> sides;
    private final List<Side> enclosure;
    private final List<Extent> walls;
    private final List<Extent> doors;
    private final List<Extent> windows;
    private final Map<Body.Box, Geometry> allowed = new LinkedHashMap<>();
    private final boolean walled;

    /** The lengths are in whole millimetres, so that noise does not choose between equal spots. */
    private record Spot(Side side, double origin, long underWindow, long free) {}

    WallSearch(Surroundings around, Body body, double lift, OptionalDouble rotation) {
        double bottom = lift + body.bounds().min().z();
        double top = lift + body.bounds().max().z();
        Bounds whole = body.whole();
        this.body = body;
        this.lift = lift;
        // What stands on the floor can move forward for a clearance behind it.
        this.offset = Math.max(
                body.mounting().gap() - body.bounds().min().y(),
                body.mounting().on() == Mounting.Surface.FLOOR ? -whole.min().y() : Double.NEGATIVE_INFINITY);
        this.span = new Stretch(
                Math.min(whole.min().x(), body.bounds().min().x() - MARGIN),
                Math.max(whole.max().x(), body.bounds().max().x() + MARGIN));
        this.enclosure = Side.of(around.floorBetween(bottom, top));
        this.sides = enclosure.stream()
                .filter(side -> rotation.isEmpty()
                        || Angle.diff(side.line().angle(), Angle.normalize(rotation.getAsDouble())) < SAME_DIRECTION)
                .toList();
        this.walls = around.walls().stream()
                .filter(wall -> wall.overlaps(bottom, top))
                .toList();
        this.doors = around.openings().stream()
                .filter(opening -> opening.overlaps(bottom, top))
                .toList();
        this.windows = around.openings().stream()
                .filter(opening ->
                        body.mounting().on() == Mounting.Surface.WALL && opening.bottom() >= top - Body.TOLERANCE)
                .toList();
        body.boxes().forEach(box -> allowed.put(box, around.allowed(box, lift)));
        // A services model has rooms but no walls. There, every side counts as one.
        this.walled = enclosure.stream().anyMatch(side -> !wallBehind(side).isEmpty());
    }

    @Override
    public Optional<Frame> find(List<Obstacle> obstacles) {
        return best(obstacles).map(spot -> {
            Coordinate origin = spot.side.point(spot.origin, offset);
            return Frame.upright(
                    new Vector(origin.x, origin.y, lift), spot.side.line().angle());
        });
    }

    @Override
    public boolean findsWindow(List<Obstacle> obstacles) {
        return !windows.isEmpty()
                && best(obstacles).filter(spot -> spot.underWindow > 0).isPresent();
    }

    private Optional<Spot> best(List<Obstacle> obstacles) {
        return sides.stream()
                .filter(side -> side.whole().length() >= body.bounds().size().x())
                .flatMap(side -> free(side, obstacles).stream()
                        .filter(stretch -> stretch.length() >= span.length() - Body.TOLERANCE)
                        .flatMap(stretch -> spots(side, stretch)))
                .max(Comparator.comparingLong(Spot::underWindow).thenComparingLong(Spot::free));
    }

    @Override
    public String shortfall(List<Obstacle> obstacles) {
        double behind = -offset - body.whole().min().y();
        if (sides.isEmpty()) {
            return "no wall runs at that rotation";
        } else if (behind > Body.TOLERANCE) {
            return "its clearance reaches " + Lengths.metres(behind) + " into the wall that it hangs on";
        }
        double longest = sides.stream()
                .flatMap(side -> free(side, obstacles).stream())
                .mapToDouble(Stretch::length)
                .max()
                .orElse(0);
        double depth = offset + body.whole().max().y();
        double deepest = sides.stream().mapToDouble(this::depthBefore).max().orElse(0);
        if (deepest < depth - Body.TOLERANCE) {
            return "it reaches " + Lengths.metres(depth) + " from the wall" + body.withWhat() + ", which is "
                    + Lengths.metres(depth - deepest) + " more than the room has";
        }
        return "it needs " + Lengths.metres(span.length()) + " of free wall" + body.withWhat()
                + ", and the longest is " + Lengths.metres(longest) + ", which is "
                + Lengths.metres(span.length() - longest) + " too short";
    }

    /** Returns how far the room reaches from a side, or nothing if the product is too long for that side anyway. */
    private double depthBefore(Side side) {
        boolean anyIsLongEnough = sides.stream().anyMatch(this::isLongEnough);
        return anyIsLongEnough && !isLongEnough(side)
                ? 0
                : enclosure.stream()
                        .mapToDouble(other -> side.line().distancePerpendicularOriented(other.line().p0))
                        .max()
                        .orElse(0);
    }

    private boolean isLongEnough(Side side) {
        return side.whole().length() >= span.length() - Body.TOLERANCE;
    }

    /** Returns the stretches within which the whole span may lie. */
    private List<Stretch> free(Side side, List<Obstacle> obstacles) {
        List<Stretch> blocked = new ArrayList<>();
        allowed.forEach((box, plan) -> {
            double margin = box.solid() ? MARGIN : 0;
            double before = box.bounds().min().x() - margin - span.from();
            double after = span.to() - box.bounds().max().x() - margin;
            // The span may reach past a thing as far as this box stays clear of it.
            inTheWay(side, box, plan, obstacles)
                    .forEach(thing -> blocked.add(new Stretch(thing.from() + after, thing.to() - before)));
        });
        return new Stretch(-span.length(), side.whole().to() + span.length()).without(blocked);
    }

    private List<Stretch> inTheWay(Side side, Body.Box box, Geometry plan, List<Obstacle> obstacles) {
        double back = offset + box.bounds().min().y() + Body.TOLERANCE;
        double front = offset + box.bounds().max().y() - Body.TOLERANCE;
        List<Stretch> things = new ArrayList<>(side.uncovered(plan, back, front));
        if (box.solid()) {
            double far = side.whole().length() + span.length();
            things.addAll(new Stretch(-far, 2 * far).without(walled ? wallBehind(side) : List.of(side.whole())));
            doors.forEach(door -> things.addAll(side.within(side.covered(door.plan(), -Surroundings.REACH, front))));
        }
        for (Obstacle obstacle : obstacles) {
            if (obstacle.hinders(box, lift)) {
                boolean spaced = box.solid() && obstacle.kind() != Obstacle.Kind.CLEARANCE;
                things.addAll(side.covered(
                        obstacle.extent().plan(), spaced ? Body.TOLERANCE : back, spaced ? front + MARGIN : front));
            }
        }
        return things;
    }

    private List<Stretch> wallBehind(Side side) {
        return side.within(walls.stream()
                .flatMap(wall -> side.covered(wall.plan(), -Surroundings.REACH / 2, Body.TOLERANCE).stream())
                .toList());
    }

    private Stream<Spot> spots(Side side, Stretch free) {
        Stretch origins = new Stretch(free.from() - span.from(), free.to() - span.to());
        Stretch own = new Stretch(body.bounds().min().x(), body.bounds().max().x());
        Stream<Spot> underWindows = windows.stream()
                .flatMap(window -> side.within(side.covered(window.plan(), -Surroundings.REACH, MARGIN)).stream())
                .filter(window -> window.length() > NARROWEST_WINDOW)
                .map(window -> {
                    double origin = Math.max(origins.from(), Math.min(window.middle() - own.middle(), origins.to()));
                    double shared =
                            Math.min(window.to(), origin + own.to()) - Math.max(window.from(), origin + own.from());
                    return new Spot(side, origin, millimetres(shared), millimetres(window.length()));
                })
                // One that only reaches a little way under a window crowds the one that is there.
                .filter(spot -> 2 * spot.underWindow > Math.min(spot.free, millimetres(own.length())));
        return Stream.concat(underWindows, Stream.of(new Spot(side, origins.middle(), 0, millimetres(free.length()))));
    }

    private static long millimetres(double metres) {
        return Math.round(metres * 1000);
    }
}
