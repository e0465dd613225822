package org.plenum.panel.editing;

import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.plenum.dictionary.Property;
import org.plenum.dictionary.SimpleType;
import org.plenum.ifc.building.RoomDesign;
import org.plenum.ifc.building.Space;
import org.plenum.ifc.loads.RoomBalance;
import org.plenum.ifc.loads.RoomLoads;
import org.plenum.ifc.recalculation.Recalculated;
import org.plenum.ifc.recalculation.SystemTotals;
import org.plenum.ifc.state.Level;
import org.plenum.report.Json;
import org.plenum.text.Names;

/** What the systems and the rooms have yet to give the heaters that were placed without a state. */
final class Gaps {
    private final Map<String, String> reasons = new HashMap<>();
    private final Map<String, Map<String, Property>> ofSystems = new HashMap<>();

    Gaps(List<Recalculated> products, List<SystemTotals> systems, List<RoomBalance> rooms, RoomLoads loads) {
        Map<String, Set<String>> given = new HashMap<>();
        systems.forEach(system -> given.put(system.name(), system.state().keySet()));
        Set<Space> tempered = rooms.stream()
                .filter(room -> room.temperature().isPresent())
                .map(RoomBalance::space)
                .collect(Collectors.toSet());
        for (Recalculated product : products) {
            List<Property> awaited = loads.awaitedBy(product);
            if (!awaited.isEmpty()) {
                Set<String> known =
                        new HashSet<>(product.before().system().map(given::get).orElse(Set.of()));
                if (product.before().space().filter(tempered::contains).isPresent()) {
                    known.add(RoomDesign.ROOM_TEMPERATURE);
                }
                note(
                        product,
                        awaited.stream()
                                .filter(property -> !known.contains(property.id()))
                                .toList());
            }
        }
    }

    private void note(Recalculated product, List<Property> lacking) {
        reasons.put(
                product.before().globalId(),
                lacking.isEmpty()
                        ? "the state does not suffice."
                        : "the state lacks "
                                + Names.listed(
                                        lacking.stream().map(Property::id).toList()) + ".");
        product.before()
                .system()
                .ifPresent(system -> lacking.stream()
                        .filter(property -> Level.homeOf(property.id(), property.role()) == Level.SYSTEM)
                        .forEach(property -> ofSystems
                                .computeIfAbsent(system, first -> new LinkedHashMap<>())
                                .putIfAbsent(property.id(), property)));
    }

    /** Says why a product has no output, if it is one of these heaters. */
    Optional<String> reasonFor(Recalculated product) {
        return Optional.ofNullable(reasons.get(product.before().globalId()));
    }

    /** Returns the numbers that a system must give, each with its unit. */
    List<Map<String, Object>> of(SystemTotals system) {
        return ofSystems.getOrDefault(system.name(), Map.of()).values().stream()
                .filter(property -> property.type() instanceof SimpleType type && type.isNumber())
                .map(property -> Json.object(
                        "property",
                        property.id(),
                        "unit",
                        property.simpleType().unit().symbol()))
                .toList();
    }
}
