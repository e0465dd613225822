package org.plenum.ifc.placement;

import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import org.plenum.ifc.properties.StoredValues;

/** Tells whether a product in a model is what an order would make, wherever it stands. */
record Likeness(Workshop shop, Order order, PlacedProduct placed) {

    boolean holds() {
        return placed.type().isOf(order.product())
                && placed.type()
                        .origin()
                        .checksum()
                        .equals(order.product().catalogue().metadata().checksum())
                && placed.type().depiction().equals(order.shown())
                && placed.requirements().equals(order.requirements().orElse(List.of()))
                && hasSystem()
                && hasState()
                && hasAccessories()
                && shop.series().covers(order);
    }

    private boolean hasSystem() {
        return order.system().isEmpty()
                || shop.systems()
                        .find(order.system().get())
                        .filter(system -> placed.system().equals(Optional.of(system.text("Name"))))
                        .isPresent();
    }

    private boolean hasState() {
        return StoredValues.same(
                shop.kits().performance(order).state(), placed.performance().state());
    }

    private boolean hasAccessories() {
        return shop.kits().of(order).pieces().stream()
                .flatMap(Kit.Piece::withAllBelow)
                .collect(Collectors.groupingBy(
                        piece -> piece.item().path(), Collectors.summingLong(Kit.Piece::quantity)))
                .equals(placed.accessories().stream()
                        .collect(Collectors.groupingBy(
                                PlacedAccessory::path, Collectors.summingLong(PlacedAccessory::quantity))));
    }
}
