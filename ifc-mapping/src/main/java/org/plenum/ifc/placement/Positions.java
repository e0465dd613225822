package org.plenum.ifc.placement;

import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.locationtech.jts.geom.Envelope;
import org.plenum.geometry.Frame;
import org.plenum.geometry.Geometry;
import org.plenum.geometry.Mounting;
import org.plenum.geometry.Vector;
import org.plenum.ifc.building.Building;
import org.plenum.ifc.building.Extent;
import org.plenum.ifc.building.Space;
import org.plenum.ifc.step.Entity;
import org.plenum.problem.InputException;
import org.plenum.text.Numbers;

/** Decides where a product goes, in the model's coordinates. */
final class Positions {
    private final Building building;

    Positions(Building building) {
        this.building = building;
    }

    static Frame upright(Vector origin, double rotation) {
        return new Frame(origin, new Vector(Math.cos(rotation), Math.sin(rotation), 0), Vector.Z);
    }

    Frame choose(Request request, Optional<Geometry> geometry) {
        Optional<Extent> room = request.place() instanceof Space space ? building.outline(space) : Optional.empty();
        Body body = geometry.map(shape -> new Body(shape.bounds(), shape.mounting()))
                .orElse(Body.POINT);
        if (request.position().isPresent()) {
            return given(request, room, body);
        }
        return room.map(outline -> inRoom(request, outline, body)).orElseGet(() -> atOrigin(request, body));
    }

    private Frame given(Request request, Optional<Extent> room, Body body) {
        double floor = room.map(Extent::bottom)
                .orElseGet(() -> building.origin(request.place()).z());
        Frame frame = upright(
                request.position().orElseThrow().plus(Vector.Z.times(floor)),
                request.rotation().orElse(0));
        if (room.isPresent() && !body.isInside(room.get(), frame)) {
            Envelope plan = room.get().plan().getEnvelopeInternal();
            request.warn("the product is not wholly inside " + request.place() + ", which spans X "
                    + metres(plan.getMinX()) + " to " + metres(plan.getMaxX()) + " and Y " + metres(plan.getMinY())
                    + " to " + metres(plan.getMaxY()) + ".");
        }
        return frame;
    }

    private Frame atOrigin(Request request, Body body) {
        if (body.mounting().on() == Mounting.Surface.CEILING) {
            throw new InputException(
                    request.place() + " has no ceiling that Plenum can find. Give the product a position.");
        }
        request.warn(request.place() + " has no outline to go by, so the product stands at its origin. "
                + "Give it a position to put it elsewhere.");
        Vector along = building.position(building.entity(request.place())).x();
        return upright(
                building.origin(request.place())
                        .plus(Vector.Z.times(body.mounting().elevation()
                                - body.bounds().min().z())),
                request.rotation().orElse(Math.atan2(along.y(), along.x())));
    }

    private Frame inRoom(Request request, Extent room, Body body) {
        double bottom = body.bottomIn(room);
        double excess = Math.max(bottom + body.height() - room.top(), room.bottom() - bottom);
        if (!Double.isFinite(bottom)) {
            throw new InputException(
                    request.place() + " has no ceiling that Plenum can find. Give the product a position.");
        }
        if (excess > Body.TOLERANCE) {
            throw doesNotFit(request, "it is " + metres(excess) + " too tall");
        }
        Map<Entity, Extent> contents = building.contents(request.place());
        contents.values().removeIf(extent -> !extent.overlaps(bottom, bottom + body.height()));
        Search search = body.mounting().on() == Mounting.Surface.WALL
                ? new WallSearch(room, body, request.rotation(), around(room, "IfcWall"), openings(room))
                : new AreaSearch(room, body, request.rotation());
        Optional<Frame> clear = search.find(contents.values());
        if (clear.isPresent()) {
            return clear.get();
        }
        contents.keySet().removeIf(element -> element.is("IfcFurnishingElement"));
        Frame amongFurniture = search.find(contents.values())
                .orElseThrow(() -> doesNotFit(request, search.shortfall(contents.values())));
        request.warn("the only room for the product in " + request.place() + " is where furniture stands.");
        return amongFurniture;
    }

    /** Some exporters cut no openings, so a door or a window without one stands in for it. */
    private List<Extent> openings(Extent room) {
        return Stream.of("IfcOpeningElement", "IfcDoor", "IfcWindow")
                .flatMap(type -> around(room, type).stream())
                .toList();
    }

    private Collection<Extent> around(Extent room, String type) {
        return building.around(room, type, WallSearch.REACH).values();
    }

    private static InputException doesNotFit(Request request, String reason) {
        return new InputException(request.subject() + " does not fit in " + request.place() + ": " + reason
                + ". Choose a smaller product, or give it a position.");
    }

    static String metres(double length) {
        return Numbers.exact(Math.round(length * 100) / 100.0) + " m";
    }
}
