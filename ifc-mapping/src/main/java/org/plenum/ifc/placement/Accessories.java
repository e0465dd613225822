package org.plenum.ifc.placement;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.plenum.accessory.Offer;
import org.plenum.geometry.Frame;
import org.plenum.ifc.building.Memberships;
import org.plenum.ifc.schema.EntityType;
import org.plenum.ifc.step.Entity;

/** Writes a product's accessories as elements that are parts of it. */
final class Accessories {
    private final Workshop shop;
    private final Order order;
    private final Frame position;
    private final List<Entity> systems;
    private final List<PlacedAccessory> placed = new ArrayList<>();

    private Accessories(Workshop shop, Order order, Frame position, List<Entity> systems) {
        this.shop = shop;
        this.order = order;
        this.position = position;
        this.systems = systems;
    }

    /** An element that has parts, with its frame in the product's coordinates. */
    record Whole(Entity element, Frame frame, List<Entity> ports) {}

    static List<PlacedAccessory> add(Workshop shop, Order order, Kit kit, Whole product, Frame position) {
        if (kit.composition().offers().isEmpty()) {
            return List.of();
        }
        AccessoryRecord record =
                AccessoryRecord.of(kit.composition(), order.accessories().orElse(List.of()), order.designState());
        shop.stored().define(product.element(), StoredForm.ACCESSORIES, record.stored());
        record.lacking().forEach(lack -> order.warn("the accessories are not complete: " + lack.text()));
        boolean hasPorts = kit.pieces().stream()
                .flatMap(Kit.Piece::withAllBelow)
                .anyMatch(piece -> piece.geometry().isPresent());
        Accessories writer =
                new Accessories(shop, order, position, hasPorts ? Memberships.systemsOf(product.element()) : List.of());
        writer.write(kit.pieces(), product);
        return writer.placed.stream().sorted(StoredFormReader.ACCESSORY_ORDER).toList();
    }

    /** A whole with a body of its own may not be an aggregate, but IFC2X3 nests only elements of one class. */
    private void write(List<Kit.Piece> pieces, Whole whole) {
        if (pieces.isEmpty()) {
            return;
        }
        boolean nests = whole.element().find("Representation").isPresent()
                && shop.version().nestsElements();
        Entity link =
                shop.author().rooted(nests ? "IfcRelNests" : "IfcRelAggregates").set("RelatingObject", whole.element());
        List<Entity> parts = pieces.stream().map(piece -> write(piece, whole)).toList();
        link.set("RelatedObjects", parts);
        if (pieces.stream().filter(piece -> piece.geometry().isPresent()).count() > 1) {
            joinWhereTheyMeet(parts);
        }
    }

    private void joinWhereTheyMeet(List<Entity> parts) {
        Nozzles reader = new Nozzles(shop.building());
        Map<Entity, Nozzle> free = new LinkedHashMap<>();
        for (Entity part : parts) {
            Map<Entity, Nozzle> own = new LinkedHashMap<>();
            for (Entity port : Nozzles.outer(part)) {
                Nozzle nozzle = reader.read(port);
                Optional<Entity> other = free.entrySet().stream()
                        .filter(known -> known.getValue().meets(nozzle))
                        .map(Map.Entry::getKey)
                        .findFirst();
                if (other.isPresent()) {
                    free.remove(other.get());
                    shop.ports().join(other.get(), port);
                } else if (Parts.partners(port).isEmpty()) {
                    own.put(port, nozzle);
                }
            }
            free.putAll(own);
        }
    }

    private Entity write(Kit.Piece piece, Whole whole) {
        Offer.Goods goods = piece.goods();
        String description = piece.item().name().in(StoredForm.LANGUAGE);
        Optional<IfcClass> ifcClass = goods.product().map(product -> IfcClass.of(product, shop.version(), order::warn));
        Optional<Types.Written> product = ifcClass.map(
                known -> shop.types().of(goods.product().orElseThrow(), piece.geometry(), order.shown(), known));
        EntityType kind = ifcClass.map(IfcClass::occurrence)
                .orElseGet(() -> shop.version()
                        .schema()
                        .findEntity("IfcDiscreteAccessory")
                        .orElseThrow());
        String noun = goods.product()
                .map(known -> known.productClass().name(StoredForm.LANGUAGE))
                .orElse(description);
        Entity element = shop.author().rooted(kind.name(), shop.names().next(noun, kind));
        Entity type =
                product.map(Types.Written::entity).orElseGet(() -> shop.types().ofArticle(description, goods));
        shop.shapes().place(element, Frames.within(whole.frame(), piece.frame()), whole.element());
        shop.shapes().show(element, type);
        shop.author().relate("IfcRelDefinesByType", "RelatingType", type, "RelatedObjects", element);
        List<Entity> ports = piece.geometry()
                .map(shape -> shop.ports().add(element, shape.ports(), ifcClass.orElseThrow()))
                .orElse(List.of());
        piece.dock()
                .ifPresent(dock ->
                        shop.ports().join(ports.get(dock.own()), whole.ports().get(dock.host())));
        if (!ports.isEmpty()) {
            systems.forEach(system -> shop.systems().add(element, system));
        }
        PlacedAccessory accessory = new PlacedAccessory(
                element.text("GlobalId"),
                element.text("Name"),
                piece.item().path(),
                description,
                goods.manufacturer(),
                goods.articles(),
                piece.quantity(),
                goods.packSize(),
                product.map(Types.Written::description),
                position.place(piece.frame()));
        shop.stored().defineAccessory(element, accessory);
        placed.add(accessory);
        write(piece.pieces(), new Whole(element, piece.frame(), ports));
        return element;
    }
}
