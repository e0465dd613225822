package org.plenum.ifc.placement;

import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.plenum.catalogue.Product;
import org.plenum.function.Performance;
import org.plenum.function.SystemState;
import org.plenum.geometry.Detail;
import org.plenum.geometry.Geometry;
import org.plenum.ifc.siting.Body;

/** Remembers what products come to, since a building has thousands of each of a few. */
final class Kits {
    private static final int MOST = 5000;

    private final Map<Key, Kit> kits = new HashMap<>();
    private final Map<Key, Optional<Geometry>> geometries = new HashMap<>();
    private final Map<Key, Performance> performances = new HashMap<>();
    private final IdentityHashMap<Kit, Body> bodies = new IdentityHashMap<>();

    /** The catalogue is named by its file too, as one that is being written may change and keep its version. */
    private record Key(
            Product product, Object file, Optional<SystemState> state, List<Order.Choice> accessories, Detail detail) {
        static Key of(Order order) {
            return new Key(
                    order.product(),
                    order.product().catalogue().source(),
                    Optional.of(order.designState()),
                    order.accessories().orElse(List.of()),
                    order.shown().detail());
        }

        Key inAnyState() {
            return new Key(product, file, Optional.empty(), accessories, detail);
        }
    }

    Kit of(Order order) {
        forgetIfFull();
        Key key = Key.of(order);
        Kit kit = kits.getOrDefault(key.inAnyState(), kits.get(key));
        if (kit == null) {
            kit = Kit.of(order, geometry(order));
            kits.put(kit.composition().dependsOnState() ? key : key.inAnyState(), kit);
        }
        return kit;
    }

    private void forgetIfFull() {
        if (kits.size() > MOST) {
            kits.clear();
            geometries.clear();
            bodies.clear();
        }
        if (performances.size() > MOST) {
            performances.clear();
        }
    }

    private Optional<Geometry> geometry(Order order) {
        Key key = Key.of(order);
        return geometries.computeIfAbsent(
                new Key(key.product(), key.file(), Optional.empty(), List.of(), key.detail()),
                same -> key.product().geometry(key.detail()));
    }

    Performance performance(Order order) {
        return performances.computeIfAbsent(
                Key.of(order), same -> order.product().at(order.designState()));
    }

    Body body(Order order) {
        return bodies.computeIfAbsent(of(order), kit -> Body.of(kit.overall()));
    }
}
