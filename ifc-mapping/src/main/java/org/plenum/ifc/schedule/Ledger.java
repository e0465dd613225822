package org.plenum.ifc.schedule;

import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.plenum.ifc.placement.PlacedProduct;
import org.plenum.problem.InputException;
import org.plenum.problem.Location;
import org.plenum.text.Names;

/**
 * Matches a schedule's rows with the products that an earlier run placed.
 *
 * <p>A key is the kind of product, then the row's own key or else its room, then a number. So neither the file's name
 * nor the order of its rooms matters, and the schedules of radiators and of air terminals leave each other alone.
 */
final class Ledger {
    private static final String PREFIX = "schedule/";

    private final Map<String, PlacedProduct> earlier = new LinkedHashMap<>();
    /** How many keys of each group have been given out. */
    private final Map<String, Integer> groups = new HashMap<>();

    private final Map<String, Location> tagged = new HashMap<>();
    private final Set<String> kinds = new HashSet<>();

    /** One product of a row, with what stands for it in the model already. */
    record Slot(String key, Optional<PlacedProduct> earlier) {}

    Ledger(List<PlacedProduct> products) {
        products.forEach(product -> product.key()
                .filter(key -> key.startsWith(PREFIX))
                .ifPresent(key -> earlier.putIfAbsent(key, product)));
    }

    List<Slot> claim(Demand demand) {
        String kind = PREFIX + demand.kind() + "/";
        String room = kind + demand.place().globalId() + "/";
        String group =
                demand.tag().map(tag -> kind + "=" + Names.key(tag) + "/").orElse(room);
        Location first = demand.tag().isPresent() ? tagged.putIfAbsent(group, demand.row()) : null;
        if (first != null) {
            throw new InputException(
                    "row " + first.line() + " has the key '" + demand.tag().get() + "' already.");
        }
        kinds.add(kind);
        groups.putIfAbsent(room, 0);
        int last = groups.merge(group, demand.count(), Integer::sum);
        return IntStream.rangeClosed(last - demand.count() + 1, last)
                .mapToObj(number -> new Slot(group + number, Optional.ofNullable(earlier.remove(group + number))))
                .toList();
    }

    /** Returns the products of the rooms and keys named, beyond those that the rows ask for. */
    List<PlacedProduct> surplus() {
        return left(key -> groups.containsKey(group(key)));
    }

    /** Returns the products of the same kinds whose room or key no row names. */
    List<PlacedProduct> unmentioned() {
        return left(key -> !groups.containsKey(group(key)) && kinds.stream().anyMatch(key::startsWith));
    }

    private List<PlacedProduct> left(Predicate<String> keys) {
        return earlier.entrySet().stream()
                .filter(entry -> keys.test(entry.getKey()))
                .map(Map.Entry::getValue)
                .toList();
    }

    private static String group(String key) {
        return key.substring(0, key.lastIndexOf('/') + 1);
    }
}
