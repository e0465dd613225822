package org.plenum.ifc.placement;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.plenum.ifc.building.Building;
import org.plenum.ifc.step.Entity;
import org.plenum.problem.Candidates;
import org.plenum.problem.InputException;
import org.plenum.problem.Location;
import org.plenum.text.Names;
import org.plenum.text.Numbers;

/** Joins ports, and says what is wrong with a joint. */
final class Joints {
    private static final double REACH = 0.01;

    private final Workshop shop;
    private final Nozzles nozzles;

    Joints(Workshop shop) {
        this.shop = shop;
        this.nozzles = new Nozzles(shop.building());
    }

    Connection connect(String oneName, String otherName, Consumer<String> warnings) {
        Entity one = find(oneName);
        Entity other = find(otherName);
        List<String> reasons = new ArrayList<>();
        if (one.equals(other)
                || Parts.elementOf(one)
                        .filter(owner -> Parts.ports(owner).contains(other))
                        .isPresent()) {
            reasons.add("they belong to one element");
        } else {
            reasons.addAll(nozzles.read(one).against(nozzles.read(other)));
            for (Entity port : List.of(one, other)) {
                Parts.partners(port)
                        .forEach(partner ->
                                reasons.add(Nozzles.name(port) + " is in use, joined to " + Nozzles.name(partner)));
            }
        }
        if (!reasons.isEmpty()) {
            throw refusal(Nozzles.name(one) + " cannot be joined to " + Nozzles.name(other) + ": "
                    + String.join("; ", reasons) + ".");
        }
        shop.author().beginWorkOn("connect " + one.text("GlobalId") + other.text("GlobalId"));
        Entity link = shop.ports().join(one, other);
        gap(shop.building(), one).ifPresent(warnings);
        return new Connection(
                link.text("GlobalId"),
                Nozzles.name(link.get("RelatingPort")),
                Nozzles.name(link.get("RelatedPort")),
                nozzles.read(one).distanceTo(nozzles.read(other)));
    }

    static List<String> mismatches(Nozzles nozzles, Entity port) {
        return Parts.partners(port).stream()
                .flatMap(partner -> nozzles.read(port).against(nozzles.read(partner)).stream()
                        .map(reason -> Nozzles.name(port) + " is joined to " + Nozzles.name(partner) + ", but " + reason
                                + "."))
                .toList();
    }

    /** A pipe or a duct must reach its port. A joint between two devices stands for a run that is not modelled. */
    static Optional<String> gap(Building building, Entity port) {
        for (Entity partner : Parts.partners(port)) {
            boolean isPlaced = Stream.of(port, partner)
                    .allMatch(end -> end.find("ObjectPlacement").isPresent());
            boolean isRun = Stream.of(port, partner)
                    .flatMap(end -> Parts.elementOf(end).stream())
                    .anyMatch(Joints::isRun);
            double gap = building.position(port)
                    .origin()
                    .minus(building.position(partner).origin())
                    .length();
            if (isPlaced && isRun && gap > REACH) {
                return Optional.of(Nozzles.name(port) + " is joined to " + Nozzles.name(partner) + ", which ends "
                        + Numbers.exact(Math.round(gap * 100) / 100.0) + " m from it. Reroute the pipe or duct.");
            }
        }
        return Optional.empty();
    }

    static boolean isRun(Entity element) {
        return element.is("IfcFlowSegment") || element.is("IfcFlowFitting");
    }

    /** A port is named by its GlobalId, as ELEMENT:PORT, by its own name, or by its element if that has one free port. */
    private Entity find(String name) {
        List<Entity> all = shop.building().file().all("IfcDistributionPort").toList();
        List<Entity> found = Stream.<Predicate<Entity>>of(
                        port -> port.text("GlobalId").equals(name.strip()),
                        port -> owners(port)
                                .anyMatch(owner -> Stream.of("GlobalId", "Name")
                                        .anyMatch(key -> is(owner.text(key), key, name, port))),
                        port -> !name.isBlank() && Names.same(port.text("Name"), name),
                        port -> Parts.partners(port).isEmpty() && isPortOf(port, name),
                        port -> isPortOf(port, name))
                .map(matches -> all.stream().filter(matches).toList())
                .filter(Predicate.not(List::isEmpty))
                .findFirst()
                .orElseThrow(() -> refusal("there is no port '" + name + "'. "
                        + (all.isEmpty()
                                ? "The model has no ports."
                                : "There are "
                                        + Candidates.near(
                                                name,
                                                all.stream().map(Nozzles::name).toList()) + ".")));
        if (found.size() > 1) {
            List<String> candidates = found.stream()
                    .map(port -> Nozzles.name(port) + " (" + port.text("GlobalId") + ")")
                    .toList();
            throw refusal("'" + name + "' may mean " + Candidates.near(name, candidates)
                    + ". Name one as ELEMENT:PORT, or by its GlobalId.");
        }
        return found.get(0);
    }

    private static Stream<Entity> owners(Entity port) {
        return Parts.elementOf(port).stream();
    }

    /** Revit's names have colons of their own, so the name is not split. A GlobalId keeps its letter case. */
    private static boolean is(String owner, String key, String name, Entity port) {
        return Names.same(owner + ":" + port.text("Name"), name) && (key.equals("Name") || name.contains(owner));
    }

    private static boolean isPortOf(Entity port, String element) {
        return !element.isBlank()
                && owners(port)
                        .anyMatch(owner -> owner.text("GlobalId").equals(element.strip())
                                || Names.same(owner.text("Name"), element));
    }

    private InputException refusal(String problem) {
        return new InputException(Location.of(shop.building().file().name()), problem);
    }
}
