package org.plenum.ifc.check;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import org.locationtech.jts.geom.Geometry;
import org.plenum.ifc.building.Building;
import org.plenum.ifc.building.Extent;
import org.plenum.ifc.building.Room;
import org.plenum.ifc.building.Space;
import org.plenum.ifc.step.Entity;

/** Finds products that are not inside the space that contains them. */
final class Rooms {
    private final Building building;
    private final Map<Space, Optional<Room>> rooms = new HashMap<>();

    /** Where no wall is modelled, as in a services model, the edge of a room stands for one. */
    private final boolean hasWalls;

    Rooms(Building building) {
        this.building = building;
        this.hasWalls = building.file().all("IfcWall").findAny().isPresent();
    }

    List<ModelFinding> of(Subject subject) {
        Optional<Space> space = subject.product().space();
        Optional<Room> room = space.flatMap(known -> rooms.computeIfAbsent(known, building::room));
        if (room.isEmpty()) {
            return List.of();
        }
        Entity place = building.entity(space.orElseThrow());
        List<ModelFinding> findings = new ArrayList<>();
        for (Volume body : subject.bodies()) {
            excess(body, prism -> beyond(prism, room.get()))
                    .ifPresent(how -> findings.add(subject.finding(
                            Rule.OUTSIDE_ROOM,
                            subject.name(body.element()) + " is not inside " + space.get() + ": it " + how + ".",
                            List.of(body.element(), place),
                            Prisms.bounds(body.box()))));
        }
        for (Volume free : hasWalls ? List.<Volume>of() : subject.spaces()) {
            excess(free, prism -> beside(prism, room.get()))
                    .ifPresent(how -> findings.add(subject.finding(
                            Rule.BLOCKED_CLEARANCE,
                            "The " + free.kind() + " space of " + subject.name(free.element()) + " is not inside "
                                    + space.get() + ": it " + how + ".",
                            List.of(free.element(), place),
                            Prisms.bounds(free.box()))));
        }
        return findings;
    }

    private static Optional<String> excess(Volume volume, Function<Extent, Optional<String>> test) {
        return test.apply(volume.box())
                .flatMap(roughly -> volume.shape().stream()
                        .flatMap(prism -> test.apply(prism).stream())
                        .findFirst());
    }

    private static Optional<String> beyond(Extent prism, Room room) {
        double below = room.outline().bottom() - prism.bottom();
        double above = prism.top() - room.outline().top();
        if (Math.max(below, above) > Prisms.TOUCHING) {
            return Optional.of("reaches " + Prisms.millimetres(Math.max(below, above))
                    + (below > above ? " below the floor" : " above the ceiling"));
        }
        return beside(prism, room)
                .or(() -> Optional.of("reaches above the ceiling where that is lower")
                        .filter(unused -> leaves(prism, room.planUnder(prism.top() - Prisms.TOUCHING))));
    }

    private static Optional<String> beside(Extent prism, Room room) {
        Geometry floor = room.outline().plan();
        if (!leaves(prism, floor)) {
            return Optional.empty();
        }
        double farthest = Stream.of(prism.plan().getCoordinates())
                .mapToDouble(corner -> floor.distance(floor.getFactory().createPoint(corner)))
                .max()
                .orElse(0);
        return Optional.of(
                farthest > Prisms.TOUCHING
                        ? "reaches " + Prisms.millimetres(farthest) + " beyond the room's edge"
                        : "crosses the room's edge");
    }

    private static boolean leaves(Extent prism, Geometry plan) {
        return !plan.covers(prism.plan()) && !plan.buffer(Prisms.TOUCHING).covers(prism.plan());
    }
}
