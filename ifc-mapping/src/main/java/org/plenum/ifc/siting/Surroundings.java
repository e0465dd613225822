package org.plenum.ifc.siting;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.simplify.TopologyPreservingSimplifier;
import org.plenum.geometry.Bounds;
import org.plenum.geometry.Frame;
import org.plenum.geometry.Vector;
import org.plenum.ifc.building.Building;
import org.plenum.ifc.building.Extent;
import org.plenum.ifc.building.Plans;
import org.plenum.ifc.building.Room;
import org.plenum.ifc.building.Space;
import org.plenum.ifc.step.Entity;

/** One room as it is now: its shape, its walls with their openings, and what stands in it. */
final class Surroundings {
    /** How far behind a room's outline its walls and their openings are looked for. */
    static final double REACH = 0.3;

    private static final List<String> LOOSE = List.of(
            "IfcFurnishingElement",
            "IfcStair",
            "IfcStairFlight",
            "IfcRamp",
            "IfcRampFlight",
            "IfcRailing",
            "IfcMember");
    /** No door is lower or narrower, and no ceiling. */
    private static final double HEADROOM = 1.8;

    private static final double NARROWEST_DOOR = 0.5;
    private static final double WIDEST_LEAF = 0.9;
    /** How far above a room a ceiling is looked for. */
    private static final double HIGHEST = 12;

    private final Building building;
    private final Room room;
    private final List<Extent> walls;
    /** Some exporters run a space to the middle of its walls, or through a partition. */
    private final List<Extent> intruding;

    private final List<Extent> openings;
    private final List<Obstacle> obstacles = new ArrayList<>();

    /** What is {@code ignored} is about to move, and so does its parts. */
    Surroundings(Building building, Space space, Room room, Predicate<Entity> ignored) {
        this.building = building;
        this.room = room;
        this.walls = List.copyOf(building.around(outline(), "IfcWall", REACH).values());
        // Some exporters cut no openings, so a door or a window without one stands in for it.
        this.openings = Stream.of("IfcOpeningElement", "IfcDoor", "IfcWindow")
                .flatMap(type -> building.around(outline(), type, REACH).values().stream())
                .toList();
        Geometry inner = outline().plan().buffer(-2 * Body.TOLERANCE);
        this.intruding =
                walls.stream().filter(wall -> inner.intersects(wall.plan())).toList();

        Map<Entity, Extent> own = building.contents(space);
        Map<Entity, Extent> things = new LinkedHashMap<>(building.around(outline(), "IfcColumn", 0));
        things.putAll(building.onStoreyOf(space, outline()));
        things.putAll(own);
        things.forEach((element, extent) -> {
            if (!ignored.test(element)) {
                boolean loose = LOOSE.stream().anyMatch(element::is)
                        || (element.is("IfcBuildingElementProxy") && !own.containsKey(element));
                obstacles.add(new Obstacle(extent, loose ? Obstacle.Kind.LOOSE : Obstacle.Kind.SOLID));
                building.clearances(element)
                        .forEach(free -> obstacles.add(new Obstacle(free, Obstacle.Kind.CLEARANCE)));
            }
        });
        Side.of(outline().plan()).forEach(this::addDoorways);
    }

    Extent outline() {
        return room.outline();
    }

    List<Extent> walls() {
        return walls;
    }

    List<Extent> openings() {
        return openings;
    }

    List<Obstacle> obstacles() {
        return List.copyOf(obstacles);
    }

    /** Returns the floor that no wall stands on between two heights. */
    Geometry floorBetween(double bottom, double top) {
        return lessWalls(outline().plan(), bottom, top);
    }

    /** Returns where a box is within the room, if the product's origin is at that height. */
    Geometry allowed(Body.Box box, double lift) {
        double top = lift + box.bounds().max().z();
        return lessWalls(room.planUnder(top), lift + box.bounds().min().z(), top);
    }

    /**
     * Returns the level ceilings, the best first. A suspended ceiling or a slab that lies within the space, or above a
     * mere footprint, comes before the space's own top.
     */
    List<Extent> ceilings() {
        Extent floor = outline();
        Extent overhead =
                new Extent(floor.plan(), floor.bottom() + HEADROOM, Math.min(floor.top(), floor.bottom() + HIGHEST));
        Stream<Extent> built = Stream.of("IfcCovering", "IfcSlab")
                .flatMap(type -> building.around(overhead, type, 0).values().stream())
                .filter(layer -> layer.bottom() > overhead.bottom() && layer.top() - layer.bottom() < 2 * REACH)
                .map(layer -> new Extent(Plans.common(floor.plan(), layer.plan()), layer.bottom(), layer.bottom()))
                .filter(layer -> layer.plan().getArea() > floor.plan().getArea() / 2)
                .min(Comparator.comparingDouble(Extent::bottom))
                .stream();
        return Stream.concat(built, room.ceilings().stream()).toList();
    }

    private Geometry lessWalls(Geometry plan, double bottom, double top) {
        return intruding.stream()
                .filter(wall -> wall.overlaps(bottom, top))
                .map(Extent::plan)
                .reduce(
                        plan,
                        (left, wall) -> TopologyPreservingSimplifier.simplify(
                                Plans.without(left, wall).norm(), Body.TOLERANCE));
    }

    private void addDoorways(Side side) {
        double floor = outline().bottom();
        List<Side.Stretch> doors = side.within(openings.stream()
                .filter(opening -> opening.bottom() < floor + REACH / 2 && opening.top() > floor + HEADROOM)
                .flatMap(opening -> side.covered(opening.plan(), -REACH / 2, Body.TOLERANCE).stream())
                .toList());
        for (Side.Stretch door : doors) {
            if (door.length() > NARROWEST_DOOR) {
                Bounds swing = new Bounds(
                        new Vector(door.from(), 0, 0), new Vector(door.to(), Math.min(door.length(), WIDEST_LEAF), 0));
                Frame at = Frame.upright(
                        new Vector(side.line().p0.x, side.line().p0.y, floor),
                        side.line().angle());
                obstacles.add(new Obstacle(
                        new Extent(new Body.Box(swing, false).plan(at), floor, floor + 2), Obstacle.Kind.DOORWAY));
            }
        }
    }
}
