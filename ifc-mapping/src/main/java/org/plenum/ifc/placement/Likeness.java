package org.plenum.ifc.placement;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.plenum.dictionary.Value;
import org.plenum.units.Quantity;

/** Tells whether a product in a model is what an order would make, wherever it stands. */
record Likeness(Workshop shop, Order order, PlacedProduct placed) {
    /** The model's units leave this much of an error. */
    private static final double SAME = 1e-7;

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
        Map<String, Value> wanted = Value.leaves(shop.kits().performance(order).state());
        Map<String, Value> stored = Value.leaves(placed.performance().state());
        return wanted.keySet().equals(stored.keySet())
                && wanted.entrySet().stream().allMatch(value -> same(value.getValue(), stored.get(value.getKey())));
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

    private static boolean same(Value one, @Nullable Value other) {
        Optional<Quantity> number = one.asQuantity();
        Optional<Quantity> stored = Optional.ofNullable(other).flatMap(Value::asQuantity);
        if (number.isEmpty()
                || stored.isEmpty()
                || !number.get().unit().equals(stored.get().unit())) {
            return one.equals(other);
        }
        return Math.abs(number.get().value() - stored.get().value())
                <= SAME * Math.abs(number.get().value());
    }
}
