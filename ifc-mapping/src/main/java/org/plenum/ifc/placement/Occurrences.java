package org.plenum.ifc.placement;

import java.util.List;
import java.util.Optional;
import org.plenum.catalogue.Product;
import org.plenum.function.Performance;
import org.plenum.geometry.Frame;
import org.plenum.geometry.Geometry;
import org.plenum.ifc.building.Building;
import org.plenum.ifc.building.Space;
import org.plenum.ifc.step.Entity;

/** Writes a product's occurrence, and has the rest written that belongs to it. */
final class Occurrences {
    private final Workshop shop;

    Occurrences(Workshop shop) {
        this.shop = shop;
    }

    PlacedProduct add(Order given, Request request) {
        Order order = shop.states().completed(given, Optional.empty(), Optional.of(request.place()));
        Product product = order.product();
        Building building = shop.building();
        Entity container = building.entity(request.place());
        Performance performance = shop.kits().performance(order);
        Kit kit = shop.kits().of(order);
        Frame position = shop.positions().choose(request, kit.overall());
        IfcClass ifcClass = IfcClass.of(product, shop.version(), order::warn);

        shop.author()
                .beginWorkOn(product.catalogue() + " " + product + " "
                        + request.place().globalId() + " " + position + order.system() + order.designState());
        Entity element = shop.author().rooted(ifcClass.occurrence().name(), name(product, ifcClass));
        shop.put(element, position, container);
        shop.author()
                .relate(
                        "IfcRelContainedInSpatialStructure",
                        "RelatingStructure",
                        container,
                        "RelatedElements",
                        element);
        Optional<String> system = order.system()
                .map(name -> shop.systems().join(element, name, ifcClass, Optional.of(request.place()), order::warn));
        Fitted fitted = fit(element, order, kit, ifcClass, performance, position);
        return new PlacedProduct(
                element.text("GlobalId"),
                element.text("Name"),
                fitted.type(),
                Optional.of(request.place()).filter(Space.class::isInstance).map(Space.class::cast),
                building.storeyOf(request.place()),
                position,
                system,
                performance,
                order.requirements().orElse(List.of()),
                order.key(),
                fitted.accessories());
    }

    /** What an element was given. */
    record Fitted(ProductType type, List<PlacedAccessory> accessories) {}

    /** Makes an element that has its place into the product: its type, body, ports, properties and accessories. */
    Fitted fit(Entity element, Order order, Kit kit, IfcClass ifcClass, Performance performance, Frame position) {
        Types.Written type = shop.types().of(order.product(), kit.geometry(), order.shown(), ifcClass);
        shop.series().keep(order);
        shop.shapes().show(element, type.entity());
        shop.author().relate("IfcRelDefinesByType", "RelatingType", type.entity(), "RelatedObjects", element);
        List<Entity> ports =
                shop.ports().add(element, kit.geometry().map(Geometry::ports).orElse(List.of()), ifcClass);
        shop.standard().defineOccurrence(element, order.product(), ifcClass, performance);
        shop.stored()
                .defineOccurrence(
                        element,
                        type.description(),
                        performance,
                        order.requirements().orElse(List.of()),
                        order.key());
        shop.states().settle(element, order, performance);
        Accessories.Whole whole = new Accessories.Whole(element, Frame.ORIGIN, ports);
        return new Fitted(type.description(), Accessories.add(shop, order, kit, whole, position));
    }

    String name(Product product, IfcClass ifcClass) {
        return shop.names().next(product.productClass().name(StoredForm.LANGUAGE), ifcClass.occurrence());
    }
}
