package org.plenum.ifc.placement;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.plenum.ifc.step.Entity;

/** Follows the relationships that make one element part of another, in the styles of all schemas. */
final class Parts {
    private static final List<String> LINKS = List.of("IfcRelAggregates", "IfcRelNests");

    private Parts() {}

    /** Returns an element and all that is part of it, each whole before its parts. */
    static List<Entity> family(Entity element) {
        List<Entity> family = new ArrayList<>(List.of(element));
        Set<Entity> seen = new HashSet<>(family);
        for (int i = 0; i < family.size(); i++) {
            below(family.get(i))
                    .filter(part -> part.is("IfcElement") && seen.add(part))
                    .forEach(family::add);
        }
        return family;
    }

    static Optional<Entity> whole(Entity part) {
        List<Entity> links = linksToWhole(part);
        return links.isEmpty() ? Optional.empty() : links.get(0).find("RelatingObject");
    }

    static List<Entity> linksToWhole(Entity part) {
        return links(part, "RelatedObjects");
    }

    private static List<Entity> links(Entity element, String attribute) {
        List<Entity> links = new ArrayList<>(1);
        LINKS.forEach(link -> links.addAll(element.referrers(link, attribute)));
        return links;
    }

    /** Returns the element that a part belongs to in the end, or else the part itself. */
    static Entity top(Entity part) {
        Set<Entity> seen = new HashSet<>();
        Entity top = part;
        while (seen.add(top)) {
            top = whole(top).filter(whole -> whole.is("IfcElement")).orElse(top);
        }
        return top;
    }

    static List<Entity> ports(Entity element) {
        return Stream.concat(
                        below(element),
                        element.referrers("IfcRelConnectsPortToElement", "RelatedElement").stream()
                                .flatMap(link -> link.present("RelatingPort")))
                .filter(port -> port.is("IfcDistributionPort"))
                .distinct()
                .toList();
    }

    static List<Entity> linksToElement(Entity port) {
        return Stream.concat(
                        port.referrers("IfcRelConnectsPortToElement", "RelatingPort").stream(),
                        linksToWhole(port).stream())
                .toList();
    }

    static Optional<Entity> elementOf(Entity port) {
        return linksToElement(port).stream()
                .flatMap(link -> link.present(link.has("RelatedElement") ? "RelatedElement" : "RelatingObject"))
                .findFirst();
    }

    /** Returns the ports that a port is connected to; a sound model has at most one. */
    static List<Entity> partners(Entity port) {
        return Stream.concat(
                        port.referrers("IfcRelConnectsPorts", "RelatingPort").stream()
                                .flatMap(link -> link.present("RelatedPort")),
                        port.referrers("IfcRelConnectsPorts", "RelatedPort").stream()
                                .flatMap(link -> link.present("RelatingPort")))
                .filter(other -> other.is("IfcDistributionPort"))
                .distinct()
                .toList();
    }

    static Optional<Entity> type(Entity element) {
        for (Entity relation : element.referrers("IfcRelDefinesByType", "RelatedObjects")) {
            Optional<Entity> type = relation.first("RelatingType", any -> true);
            if (type.isPresent()) {
                return type;
            }
        }
        return Optional.empty();
    }

    private static Stream<Entity> below(Entity whole) {
        return links(whole, "RelatingObject").stream().flatMap(link -> link.present("RelatedObjects"));
    }
}
