package org.plenum.panel.editing;

import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.plenum.function.Performance;
import org.plenum.ifc.building.Place;
import org.plenum.ifc.building.Space;
import org.plenum.ifc.loads.RoomBalance;
import org.plenum.ifc.loads.RoomLoads;
import org.plenum.ifc.placement.PlacedProduct;
import org.plenum.ifc.recalculation.Recalculated;
import org.plenum.ifc.recalculation.Recalculation;
import org.plenum.ifc.recalculation.SystemTotals;
import org.plenum.panel.http.Advice;
import org.plenum.report.Json;
import org.plenum.units.Quantity;

/**
 * How all of a model's products, systems and rooms stand in one state.
 *
 * @param outdated the systems whose products hold values of another state, as after an edit in another tool
 */
record Balance(List<Recalculated> products, List<SystemTotals> systems, RoomLoads loads, Set<String> outdated) {
    static Balance of(Recalculation whole, RoomLoads loads) {
        return new Balance(
                whole.products(),
                whole.systems(),
                loads,
                whole.products().stream()
                        .filter(product -> product.outcome() == Recalculated.Outcome.RECALCULATED)
                        .flatMap(product -> product.before().system().stream())
                        .collect(Collectors.toSet()));
    }

    /** Takes over what was recalculated for a part of the model. */
    Balance with(Recalculation part) {
        Set<String> left = new HashSet<>(outdated);
        part.systems().forEach(system -> left.remove(system.name()));
        return new Balance(
                merged(products, part.products(), product -> product.before().globalId()),
                merged(systems, part.systems(), SystemTotals::globalId),
                loads,
                left);
    }

    private static <T> List<T> merged(List<T> old, List<T> fresh, Function<T, String> key) {
        Map<String, T> all = new LinkedHashMap<>();
        Stream.concat(old.stream(), fresh.stream()).forEach(item -> all.put(key.apply(item), item));
        return List.copyOf(all.values());
    }

    boolean hasStatesOf(Balance other) {
        return systems.stream()
                .map(SystemTotals::state)
                .toList()
                .equals(other.systems.stream().map(SystemTotals::state).toList());
    }

    Optional<Performance> performanceOf(String globalId) {
        return products.stream()
                .filter(product -> product.before().globalId().equals(globalId))
                .map(Recalculated::performance)
                .findFirst();
    }

    Optional<RoomBalance> of(Space room) {
        return loads.against(products).stream()
                .filter(balance -> balance.space().equals(room))
                .findFirst();
    }

    Map<String, Object> json() {
        List<PlacedProduct> lacking = products.stream()
                .filter(product -> !product.shortfalls().isEmpty())
                .map(Recalculated::before)
                .toList();
        List<RoomBalance> rooms = loads.against(products);
        Gaps gaps = new Gaps(products, systems, rooms, loads);
        return Json.object(
                "systems",
                        systems.stream()
                                .filter(system -> !system.globalId().isEmpty())
                                .map(system -> json(system, lacking, gaps))
                                .toList(),
                "rooms", rooms.stream().map(Balance::json).toList(),
                "short", lacking.stream().map(PlacedProduct::globalId).toList(),
                "failures",
                        products.stream()
                                .flatMap(product -> failure(product, gaps).stream())
                                .toList());
    }

    private static Optional<Map<String, Object>> failure(Recalculated product, Gaps gaps) {
        return (product.outcome() == Recalculated.Outcome.STALE ? product.remark() : gaps.reasonFor(product))
                .map(reason -> Json.object(
                        "id", product.before().globalId(),
                        "name", product.before().name(),
                        "reason", Advice.forPage(reason)));
    }

    private Map<String, Object> json(SystemTotals system, List<PlacedProduct> lacking, Gaps gaps) {
        return Json.object(
                "name",
                system.name(),
                "products",
                system.products(),
                "state",
                system.state(),
                "lacks",
                gaps.of(system),
                "outdated",
                outdated.contains(system.name()),
                "short",
                lacking.stream()
                        .filter(product -> product.system().equals(Optional.of(system.name())))
                        .count());
    }

    private static Map<String, Object> json(RoomBalance room) {
        return Json.object(
                "id", room.space().globalId(),
                "storey", room.storey().map(Place::globalId),
                "temperature", room.temperature().map(Quantity::value),
                "demand", room.demand().map(Quantity::value),
                "output", room.output().value(),
                "verdict", PlanJson.lower(room.verdict()));
    }
}
