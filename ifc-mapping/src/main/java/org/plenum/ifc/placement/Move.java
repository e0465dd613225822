package org.plenum.ifc.placement;

import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.plenum.geometry.Frame;
import org.plenum.geometry.Geometry;
import org.plenum.geometry.Vector;
import org.plenum.ifc.building.Building;
import org.plenum.ifc.step.Entity;
import org.plenum.problem.InputException;

/** Moves an element with its ports and parts. Whatever else is placed relative to it stays where it is. */
final class Move {
    private final Workshop shop;
    private final Entity element;
    private final Frame old;

    Move(Workshop shop, Entity element) {
        this.shop = shop;
        this.element = element;
        this.old = shop.frame(element);
    }

    Moved to(Whereabouts where, Consumer<String> warnings) {
        Installation.requireOwnProduct(element, "Move");
        if (where.equals(Whereabouts.UNSAID)) {
            throw new InputException("say where the element goes: a space or a storey, a position, or a rotation.");
        }
        Building building = shop.building();
        Request request = where.request(ElementNames.of(element), building.container(Parts.top(element)), warnings);
        building.willChange(request.place());
        Frame target = target(where, request);
        shop.author()
                .beginWorkOn(
                        "move " + element.text("GlobalId") + request.place().globalId() + target);

        List<Entity> followers = Parts.family(element).stream()
                .flatMap(member -> Stream.concat(Stream.of(member), Parts.ports(member).stream()))
                .filter(member -> !member.equals(element)
                        && member.find("ObjectPlacement").isPresent())
                .toList();
        List<Frame> offsets = followers.stream()
                .map(follower -> Frames.within(old, shop.frame(follower)))
                .toList();
        Entity container = building.entity(request.place());
        shop.put(element, target, container);
        for (int i = 0; i < followers.size(); i++) {
            Entity follower = followers.get(i);
            shop.put(
                    follower,
                    target.place(offsets.get(i)),
                    Parts.elementOf(follower).orElse(element));
        }
        if (where.place().isPresent()) {
            shop.contain(element, container);
        }
        Nozzles.outer(element).forEach(port -> Joints.gap(building, port).ifPresent(warnings));
        return new Moved(element.text("GlobalId"), ElementNames.of(element), request.place(), target);
    }

    private Frame target(Whereabouts where, Request request) {
        Optional<Geometry> hull = new StoredFormReader(shop.building()).hull(element);
        if (where.position().isEmpty() && where.place().isPresent()) {
            if (hull.isEmpty()) {
                throw new InputException("the model does not say how " + request.subject()
                        + " is mounted, so Plenum cannot find a spot for it. Give it a position.");
            }
            return shop.positions().choose(request, hull, Parts.family(element)::contains);
        }
        double heading = Frames.heading(old);
        double turn = where.rotation().orElse(heading) - heading;
        Vector origin = where.position().isEmpty()
                ? old.origin()
                : shop.positions()
                        .choose(
                                new Request(
                                        request.subject(),
                                        request.place(),
                                        where.position(),
                                        OptionalDouble.of(heading + turn),
                                        request.warnings()),
                                hull)
                        .origin();
        Frame axes = Frame.ORIGIN.turned(turn).place(old);
        return new Frame(origin, axes.xAxis(), axes.zAxis());
    }
}
