package org.plenum.ifc.placement;

import static org.plenum.ifc.siting.Lengths.metres;

import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.locationtech.jts.geom.Envelope;
import org.plenum.geometry.Frame;
import org.plenum.geometry.Geometry;
import org.plenum.geometry.Vector;
import org.plenum.ifc.building.Building;
import org.plenum.ifc.building.Place;
import org.plenum.ifc.building.Room;
import org.plenum.ifc.building.Space;
import org.plenum.ifc.siting.Body;
import org.plenum.ifc.step.Entity;
import org.plenum.problem.InputException;

/** Decides where a product goes, in the model's coordinates. */
final class Positions {
    private final Building building;

    Positions(Building building) {
        this.building = building;
    }

    Frame choose(Request request, Optional<Geometry> geometry) {
        return choose(request, geometry, element -> false);
    }

    /** What is {@code ignored} is about to move, and so is in nobody's way. */
    Frame choose(Request request, Optional<Geometry> geometry, Predicate<Entity> ignored) {
        building.willChange(request.place());
        if (request.position().isPresent()) {
            return given(request, Body.of(geometry));
        }
        return Layout.of(building, request.place(), ignored)
                .map(layout -> inRoom(request, layout, Body.of(geometry)))
                .orElseGet(() -> atOrigin(request, Body.of(geometry)));
    }

    Optional<Room> room(Place place) {
        return place instanceof Space space ? building.room(space) : Optional.empty();
    }

    double floor(Place place) {
        return room(place)
                .map(found -> found.outline().bottom())
                .orElseGet(() -> building.origin(place).z());
    }

    private Frame given(Request request, Body body) {
        Optional<Room> room = room(request.place());
        double floor = floor(request.place());
        Frame frame = Frame.upright(
                request.position().orElseThrow().plus(Vector.Z.times(floor)),
                request.rotation().orElse(0));
        room.ifPresent(found -> body.boxes().stream()
                .filter(box -> !box.isInside(found, frame))
                .findFirst()
                .ifPresent(outside -> {
                    Envelope plan = found.outline().plan().getEnvelopeInternal();
                    request.warn((outside.solid() ? "the product" : "the product's clearance")
                            + " is not wholly inside " + request.place() + ", which spans X " + metres(plan.getMinX())
                            + " to " + metres(plan.getMaxX()) + " and Y " + metres(plan.getMinY()) + " to "
                            + metres(plan.getMaxY()) + ".");
                }));
        return frame;
    }

    private Frame atOrigin(Request request, Body body) {
        if (body.hangsFromCeiling()) {
            throw new InputException(
                    request.place() + " has no ceiling that Plenum can find. Give the product a position.");
        }
        request.warn(request.place() + " has no outline to go by, so the product stands at its origin. "
                + "Give it a position to put it elsewhere.");
        Vector along = building.position(building.entity(request.place())).x();
        return Frame.upright(
                building.origin(request.place())
                        .plus(Vector.Z.times(body.mounting().elevation()
                                - body.bounds().min().z())),
                request.rotation().orElse(Math.atan2(along.y(), along.x())));
    }

    private static Frame inRoom(Request request, Layout layout, Body body) {
        Layout.Arrangement found = Stream.of(Layout.Care.values())
                .flatMap(care -> layout.arrange(body, 1, request.rotation(), care).stream())
                .findFirst()
                .orElseThrow(() -> doesNotFit(request, layout.shortfall(body, 1, request.rotation())));
        found.warning().ifPresent(request::warn);
        return found.positions().get(0);
    }

    private static InputException doesNotFit(Request request, String reason) {
        return new InputException(request.subject() + " does not fit in " + request.place() + ": " + reason
                + ". Choose a smaller product, or give it a position.");
    }
}
