package org.plenum.ifc.placement;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.plenum.catalogue.Product;
import org.plenum.function.Performance;
import org.plenum.geometry.Frame;
import org.plenum.geometry.Geometry;
import org.plenum.geometry.Mounting;
import org.plenum.ifc.authoring.Author;
import org.plenum.ifc.authoring.Eraser;
import org.plenum.ifc.building.Building;
import org.plenum.ifc.building.Extent;
import org.plenum.ifc.building.Place;
import org.plenum.ifc.building.Room;
import org.plenum.ifc.building.Space;
import org.plenum.ifc.siting.Body;
import org.plenum.ifc.step.Entity;
import org.plenum.text.Names;

/** Turns an element, Plenum's or another tool's, into a product, and says what it cannot keep. */
final class Replacement {
    /** The classes of product that sit in a run of pipe or duct, and so are lined up by their ports. */
    private static final List<String> IN_LINE = List.of(
            "IfcFlowController", "IfcFlowMovingDevice", "IfcFlowTreatmentDevice", "IfcFlowSegment", "IfcFlowFitting");

    private final Workshop shop;
    private final Building building;
    private final StoredFormReader reader;
    private final Nozzles nozzles;
    private final Removal removal;
    private final Entity old;
    private final Optional<PlacedProduct> was;

    Replacement(Workshop shop, Entity old) {
        Installation.requireOwnProduct(old, "Replace");
        this.shop = shop;
        this.building = shop.building();
        this.reader = new StoredFormReader(building);
        this.nozzles = new Nozzles(building);
        this.removal = new Removal(shop);
        this.old = old;
        this.was = reader.product(old);
    }

    PlacedProduct by(Order given, Whereabouts where) {
        Order order = inherited(given, where.place());
        Product product = order.product();
        Performance performance = shop.kits().performance(order);
        Kit kit = shop.kits().of(order);
        IfcClass ifcClass = IfcClass.of(product, shop.version(), order::warn);
        List<PortMatching.Old> ports = ports();
        Optional<Place> present = building.container(Parts.top(old));
        present.ifPresent(building::willChange);
        Optional<Frame> kept = where.equals(Whereabouts.UNSAID)
                ? Optional.of(aligned(order, kit, ifcClass, ports, present))
                : Optional.empty();

        shop.author().beginWorkOn("replace " + old.text("GlobalId") + product.catalogue() + product + kept + where);
        strip(ports, order, ifcClass);
        Frame position = kept.orElseGet(() -> shop.positions()
                .choose(where.request(product.name(StoredForm.LANGUAGE), present, order::warn), kit.overall()));
        Entity element = reclassed(product, ifcClass);
        Optional<Place> place = where.place().or(() -> present);
        where.place().ifPresent(chosen -> shop.contain(element, building.entity(chosen)));
        shop.put(
                element,
                position,
                Parts.whole(element).or(() -> place.map(building::entity)).orElse(building.project()));
        order.system().ifPresent(name -> changeSystem(element, name, ifcClass, place, order));
        new Occurrences(shop).fit(element, order, kit, ifcClass, performance, position);
        reconnect(element, ports, order);
        removal.finish();
        return reader.product(element).orElseThrow();
    }

    /** Fills in what an order leaves unsaid, from the model and from the old product. */
    Order inherited(Order given, Optional<Place> place) {
        Order order = was.isPresent() && given.state().isEmpty()
                ? given.at(Inheritance.state(given, was.get(), shop.states().offered(given, Optional.of(old), place)))
                : shop.states().completed(given, Optional.of(old), place);
        return was.map(product -> Inheritance.of(
                        order,
                        product,
                        reader.accessoryRecord(old),
                        shop.series().isFixed(product.type())))
                .orElse(order);
    }

    /** Returns where a successor would stand that is given no position. */
    Frame frameFor(Order order) {
        IfcClass ifcClass = IfcClass.of(order.product(), shop.version(), order::warn);
        return aligned(order, shop.kits().of(order), ifcClass, ports(), building.container(Parts.top(old)));
    }

    private List<PortMatching.Old> ports() {
        return Nozzles.outer(old).stream()
                .map(port -> new PortMatching.Old(
                        port, nozzles.read(port), !Parts.partners(port).isEmpty()))
                .toList();
    }

    private Frame aligned(
            Order order, Kit kit, IfcClass ifcClass, List<PortMatching.Old> ports, Optional<Place> place) {
        Frame frame = shop.frame(old);
        if (kit.overall().isEmpty()) {
            return frame;
        }
        Geometry shape = kit.geometry().orElse(kit.overall().get());
        Optional<Extent> room = place.filter(Space.class::isInstance).flatMap(space -> building.outline((Space) space));
        Alignment alignment = new Alignment(frame, ports, kit.freePorts());
        // Within a series, the catalogue's origin is the point that stays.
        boolean isSibling = was.map(product -> product.type().origin())
                .filter(origin -> origin.catalogue()
                                .equals(order.product().catalogue().metadata().id())
                        && origin.series().equals(order.product().series().id()))
                .isPresent();
        boolean keepsFrame = isSibling
                && (shape.mounting().on() != Mounting.Surface.CEILING
                        || frame.zAxis().z() < 0.999);
        Frame aligned = Optional.of(alignment)
                .filter(unused -> IN_LINE.stream().anyMatch(ifcClass.occurrence()::is))
                .flatMap(Alignment::inLine)
                .or(() -> keepsFrame
                        ? Optional.empty()
                        : building.extent(old).map(body -> alignment.over(body, shape, room, was.isPresent() ? 1 : 4)))
                .orElse(frame);
        Body.Box body = new Body.Box(kit.overall().get().bounds(), true);
        Optional<Room> shell = place.filter(Space.class::isInstance).flatMap(space -> building.room((Space) space));
        if (shell.isPresent() && aligned.zAxis().z() > 0.999 && !body.isInside(shell.get(), aligned)) {
            order.warn("where the old element was, the product is not wholly inside " + place.orElseThrow()
                    + ". Name the space to have a spot found, or give it a position.");
        }
        return aligned;
    }

    /** Takes from the element all that describes what it was. Its outer ports wait, loose, for their successors. */
    private void strip(List<PortMatching.Old> ports, Order order, IfcClass ifcClass) {
        Eraser eraser = shop.eraser();
        List<Entity> family = Parts.family(old);
        List<String> foreign = family.stream()
                .skip(1)
                .filter(part -> !StoredFormReader.isAccessory(part))
                .map(ElementNames::of)
                .toList();
        if (!foreign.isEmpty()) {
            order.warn("the parts of the old element are not kept: " + Names.listed(foreign) + ".");
        }
        for (PortMatching.Old waiting : ports) {
            Entity port = waiting.port();
            Parts.linksToElement(port).forEach(link -> eraser.detach(link, port));
        }
        family.stream()
                .skip(1)
                .forEach(part -> new Leftovers(eraser, part).lostWithAccessory().ifPresent(order::warn));
        family.stream().skip(1).forEach(removal::erase);
        Parts.ports(old).forEach(removal::erase);
        removal.watch(old);
        new Leftovers(eraser, old)
                .dropFromElement(was.map(PlacedProduct::type), order.product(), ifcClass, shop.editor())
                .ifPresent(order::warn);
        eraser.release(old, "Representation");
    }

    private Entity reclassed(Product product, IfcClass ifcClass) {
        Entity element = old;
        if (!old.type().equals(ifcClass.occurrence())) {
            element = shop.author().rooted(ifcClass.occurrence().name());
            for (String attribute : List.of("Name", "Description", "Tag")) {
                element.set(attribute, old.value(attribute));
            }
            shop.eraser().supersede(old, element);
        }
        shop.eraser().release(element, "ObjectType");
        shop.eraser().release(element, "PredefinedType");
        boolean isOtherKind = was.filter(placed -> !placed.type()
                        .origin()
                        .productClass()
                        .equals(product.productClass().id()))
                .isPresent();
        return isOtherKind || element.text("Name").isBlank()
                ? element.set("Name", Author.label(new Occurrences(shop).name(product, ifcClass)))
                : element;
    }

    private void changeSystem(Entity element, String name, IfcClass ifcClass, Optional<Place> place, Order order) {
        shop.systems().leaveAllBut(element, name);
        shop.systems().join(element, name, ifcClass, place, order::warn);
    }

    private void reconnect(Entity element, List<PortMatching.Old> olds, Order order) {
        List<Entity> news = Nozzles.outer(element);
        List<PortMatching.Old> left = new ArrayList<>(olds);
        for (PortMatching.Match match :
                PortMatching.of(olds, news.stream().map(nozzles::read).toList())) {
            Entity port = news.get(match.successor());
            left.remove(match.old());
            new Leftovers(shop.eraser(), match.old().port()).dropFromPort();
            shop.eraser().supersede(match.old().port(), port);
            order.system().ifPresent(name -> shop.systems().leaveAllBut(port, name));
            Joints.mismatches(nozzles, port).forEach(order::warn);
            Joints.gap(building, port).ifPresent(order::warn);
        }
        for (PortMatching.Old lost : left) {
            Parts.partners(lost.port())
                    .forEach(partner -> order.warn("the product has no port to take over from "
                            + ElementNames.of(lost.port()) + ", so " + Nozzles.name(partner) + " is now open."));
            removal.erase(lost.port());
        }
    }
}
