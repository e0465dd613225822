package org.plenum.ifc.handover.extraction;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.plenum.ifc.handover.sheets.CobieRow;
import org.plenum.ifc.handover.sheets.CobieSheet;
import org.plenum.ifc.step.Entity;

/**
 * Fills the Connection sheet from ports. Pipes and ducts are no components, so a connection is followed through them:
 * from end to end, or from the one port that feeds or drains a branching network to each of the others.
 */
final class Connections {
    private final Reading reading;
    private final Rows rows;
    private final Links owners;
    private final Links nests;

    /** For each pipe, duct or fitting, another of its network; the one that stands for the network has none. */
    private final Map<Entity, Entity> networks = new HashMap<>();

    /** A port, with the relationship that joins it to another. */
    private record End(Entity port, Entity element, Optional<CobieRow> component, Entity joint) {
        boolean flows(String direction) {
            return port.has("FlowDirection") && port.text("FlowDirection").equals(direction);
        }
    }

    Connections(Reading reading) {
        this.reading = reading;
        this.rows = reading.rows();
        this.owners = reading.links("IfcRelConnectsPortToElement", "RelatingPort", "RelatedElement");
        this.nests = reading.links("IfcRelNests", "RelatedObjects", "RelatingObject");
    }

    void add() {
        Map<End, Entity> onPipework = new LinkedHashMap<>();
        reading.all("IfcRelConnectsPorts").forEach(joint -> {
            List<End> ends = Stream.of("RelatingPort", "RelatedPort")
                    .flatMap(joint::present)
                    .flatMap(port -> end(port, joint).stream())
                    .sorted(Comparator.comparing(end -> end.component.isEmpty()))
                    .toList();
            if (ends.size() < 2) {
                rows.leaveOut(joint, "one of its ports belongs to no element");
            } else if (ends.get(1).component.isPresent()) {
                add(ends.get(0), ends.get(1), "");
            } else if (ends.get(0).component.isPresent()) {
                onPipework.put(ends.get(0), ends.get(1).element);
            } else {
                unite(ends.get(0).element, ends.get(1).element);
            }
        });
        Map<Entity, List<End>> byNetwork = new LinkedHashMap<>();
        onPipework.forEach((end, pipe) -> byNetwork
                .computeIfAbsent(network(pipe), none -> new ArrayList<>())
                .add(end));
        byNetwork.values().forEach(this::addThroughPipework);
    }

    private Optional<End> end(Entity port, Entity joint) {
        return owners.first(port)
                .or(() -> nests.first(port))
                .map(element -> new End(port, element, rows.of(element, CobieSheet.COMPONENT), joint));
    }

    private void addThroughPipework(List<End> ends) {
        Optional<End> hub = only(ends, "SOURCE")
                .or(() -> only(ends, "SINK"))
                .or(() -> Optional.of(ends.get(0)).filter(first -> ends.size() == 2))
                .filter(any -> ends.size() > 1);
        for (End end : ends) {
            if (hub.isEmpty()) {
                rows.leaveOut(
                        end.joint,
                        ends.size() == 1
                                ? "its pipe or duct leads to no other component"
                                : "its pipes or ducts join several components, and no one port feeds or drains them all");
            } else if (!hub.get().equals(end)) {
                add(hub.get(), end, "Through pipes, ducts or cables");
            }
        }
    }

    private static Optional<End> only(List<End> ends, String direction) {
        List<End> found = ends.stream().filter(end -> end.flows(direction)).toList();
        return found.size() == 1 ? Optional.of(found.get(0)) : Optional.empty();
    }

    /** The row names first the component that the medium leaves. */
    private void add(End one, End other, String description) {
        boolean backwards = one.flows("SINK") && !other.flows("SINK");
        End from = backwards ? other : one;
        End to = backwards ? one : other;
        String first = from.component.orElseThrow().name();
        String second = to.component.orElseThrow().name();
        Entity joint = other.joint;
        String name = rows.unique(CobieSheet.CONNECTION, first + " to " + second, joint.text("GlobalId"));
        rows.add(CobieSheet.CONNECTION, name, Optional.of(joint), joint)
                .set("ConnectionType", "Flow")
                .set("SheetName", CobieSheet.COMPONENT.title())
                .set("RowName1", first)
                .set("RowName2", second)
                .set(
                        "RealizingElement",
                        joint.present("RealizingElement")
                                .flatMap(element -> rows.of(element).stream())
                                .map(CobieRow::name)
                                .toList())
                .set("PortName1", from.port.text("Name"))
                .set("PortName2", to.port.text("Name"))
                .set("Description", description)
                .offer("Description", joint.text("Description"));
    }

    private void unite(Entity one, Entity other) {
        Entity first = network(one);
        Entity second = network(other);
        if (!first.equals(second)) {
            networks.put(first, second);
        }
    }

    /** Halves the path as it goes, which keeps a long run of pipes from being walked again and again. */
    private Entity network(Entity pipe) {
        Entity at = pipe;
        for (Entity next = networks.get(at); next != null; next = networks.get(at)) {
            Entity further = networks.getOrDefault(next, next);
            networks.put(at, further);
            at = further;
        }
        return at;
    }
}
