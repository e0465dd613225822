package org.plenum.ifc.placement;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.Stream;
import org.locationtech.jts.algorithm.Angle;
import org.plenum.geometry.Frame;
import org.plenum.ifc.building.Extent;
import org.plenum.ifc.placement.Side.Stretch;

/** Finds a free stretch of wall: under as much window as possible, or else in the middle of the longest. */
final class WallSearch implements Search {
    /** How far behind a room's outline its walls and their openings are looked for. */
    static final double REACH = 0.3;

    /** Left free at each end, for corners and door frames. */
    private static final double MARGIN = 0.05;

    /** Anything narrower above a product is the end of an opening in the next wall. */
    private static final double NARROWEST_WINDOW = 0.35;

    private static final double SAME_DIRECTION = Math.toRadians(1);

    private final Extent room;
    private final Body body;
    private final List<Side> sides;
    private final List<Extent> walls;
    private final List<Extent> doors;
    private final List<Extent> windows;
    private final boolean walled;

    /** The lengths are in whole millimetres, so that noise does not choose between equal spots. */
    private record Spot(Side side, double middle, long underWindow, long free) {}

    WallSearch(Extent room, Body body, OptionalDouble rotation, Collection<Extent> walls, List<Extent> openings) {
        double bottom = body.bottomIn(room);
        double top = bottom + body.height();
        this.room = room;
        this.body = body;
        this.sides = Side.of(room).stream()
                .filter(side -> rotation.isEmpty()
                        || Angle.diff(side.line().angle(), Angle.normalize(rotation.getAsDouble())) < SAME_DIRECTION)
                .toList();
        this.walls = walls.stream().filter(wall -> wall.overlaps(bottom, top)).toList();
        this.doors = openings.stream()
                .filter(opening -> opening.overlaps(bottom, top))
                .toList();
        this.windows = openings.stream()
                .filter(opening -> opening.bottom() >= top - Body.TOLERANCE)
                .toList();
        // A services model has rooms but no walls. There, every side counts as one.
        this.walled = Side.of(room).stream().anyMatch(side -> !wallBehind(side).isEmpty());
    }

    @Override
    public Optional<Frame> find(Collection<Extent> obstacles) {
        double fromWall = body.mounting().gap() + body.depth() / 2;
        return sides.stream()
                .filter(side -> side.whole().length() >= needed() - Body.TOLERANCE)
                .flatMap(side -> free(side, obstacles).stream()
                        .filter(stretch -> stretch.length() >= needed() - Body.TOLERANCE)
                        .flatMap(stretch -> spots(side, stretch)))
                .max(Comparator.comparingLong(Spot::underWindow).thenComparingLong(Spot::free))
                .map(spot -> body.centredAt(
                        spot.side.point(spot.middle, fromWall), spot.side.line().angle(), room));
    }

    @Override
    public String shortfall(Collection<Extent> obstacles) {
        if (sides.isEmpty()) {
            return "no wall runs at that rotation";
        }
        double longest = sides.stream()
                .flatMap(side -> free(side, obstacles).stream())
                .mapToDouble(Stretch::length)
                .max()
                .orElse(0);
        return "it needs " + Positions.metres(needed()) + " of free wall, and the longest is "
                + Positions.metres(longest);
    }

    private double needed() {
        return body.width() + 2 * MARGIN;
    }

    private List<Stretch> free(Side side, Collection<Extent> obstacles) {
        double front = body.mounting().gap() + body.depth() + Body.TOLERANCE;
        List<Stretch> blocked = new ArrayList<>(side.uncovered(room.plan(), Body.TOLERANCE, front));
        if (walled) {
            blocked.addAll(side.whole().without(wallBehind(side)));
        }
        doors.forEach(door -> blocked.addAll(side.covered(door.plan(), -REACH, front)));
        obstacles.forEach(obstacle -> blocked.addAll(side.covered(obstacle.plan(), Body.TOLERANCE, front + MARGIN)));
        return side.whole().without(blocked);
    }

    private List<Stretch> wallBehind(Side side) {
        return walls.stream()
                .flatMap(wall -> side.covered(wall.plan(), -REACH / 2, Body.TOLERANCE).stream())
                .toList();
    }

    private Stream<Spot> spots(Side side, Stretch free) {
        Stretch middles = free.widened(-needed() / 2);
        Stream<Spot> underWindows = windows.stream()
                .flatMap(window -> side.covered(window.plan(), -REACH, MARGIN).stream())
                .filter(window -> window.length() > NARROWEST_WINDOW)
                .map(window -> {
                    double middle = Math.max(middles.from(), Math.min(window.middle(), middles.to()));
                    double shared = Math.min(window.to(), middle + body.width() / 2)
                            - Math.max(window.from(), middle - body.width() / 2);
                    return new Spot(side, middle, millimetres(shared), millimetres(window.length()));
                })
                .filter(spot -> spot.underWindow > 0);
        return Stream.concat(underWindows, Stream.of(new Spot(side, free.middle(), 0, millimetres(free.length()))));
    }

    private static long millimetres(double metres) {
        return Math.round(metres * 1000);
    }
}
