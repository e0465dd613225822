package org.plenum.ifc.check;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.plenum.geometry.Bounds;
import org.plenum.geometry.Clearance;
import org.plenum.geometry.Geometry;
import org.plenum.ifc.building.Building;
import org.plenum.ifc.building.Transform;
import org.plenum.ifc.placement.PlacedProduct;
import org.plenum.ifc.placement.Survey;
import org.plenum.ifc.step.Entity;

/**
 * A product with what it takes up.
 *
 * @param family its element and those of its accessories
 * @param joined the elements that its ports are joined to, which may touch it and reach into it
 */
record Subject(
        Entity element,
        PlacedProduct product,
        Set<Entity> family,
        List<Volume> bodies,
        List<Volume> spaces,
        List<Survey.Socket> sockets,
        Set<Entity> joined) {

    static Subject of(Entity element, PlacedProduct product, Survey survey, Building building) {
        List<Entity> family = Survey.family(element);
        List<Volume> bodies = new ArrayList<>();
        List<Volume> spaces = new ArrayList<>();
        for (Entity member : family) {
            Optional<Geometry> boxes = survey.boxes(member);
            if (boxes.isEmpty()) {
                building.extent(member).ifPresent(extent -> bodies.add(Volume.exact(member, extent)));
                continue;
            }
            Transform position = building.position(member);
            bodies.add(new Volume(
                    member,
                    "",
                    Prisms.of(boxes.get().bounds(), position),
                    () -> building.extent(member).stream().toList()));
            for (Clearance space : boxes.get().clearances()) {
                spaces.add(new Volume(
                        member,
                        space.kind().name().toLowerCase(Locale.ROOT),
                        Prisms.of(space.solid().bounds(), position),
                        () -> building.clearances(member)));
            }
        }
        List<Survey.Socket> sockets = survey.sockets(element);
        Set<Entity> joined = sockets.stream()
                .flatMap(socket -> socket.partners().stream())
                .flatMap(port -> Survey.elementOf(port).stream())
                .collect(Collectors.toSet());
        return new Subject(element, product, Set.copyOf(family), bodies, spaces, sockets, joined);
    }

    Bounds region() {
        return bodies.stream()
                .map(body -> Prisms.bounds(body.box()))
                .reduce(Bounds::including)
                .orElse(Bounds.of(product.position().origin()));
    }

    /** Returns what messages call one of its elements. */
    String name(Entity member) {
        return member.equals(element) ? product.name() : Survey.name(member) + " of " + product.name();
    }

    ModelFinding finding(Rule rule, String message, List<Entity> involved, Bounds region) {
        return new ModelFinding(
                rule,
                message,
                product,
                involved.stream().map(entity -> entity.text("GlobalId")).toList(),
                region);
    }
}
