package org.plenum.ifc.placement;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.plenum.ifc.authoring.Author;
import org.plenum.ifc.building.Building;
import org.plenum.ifc.step.Entity;
import org.plenum.problem.Candidates;
import org.plenum.problem.InputException;
import org.plenum.problem.Location;
import org.plenum.text.Names;

/** Finds or makes the systems that products are members of. */
final class Systems {
    private final Building building;
    private final Author author;
    private final List<Entity> systems;

    Systems(Building building, Author author) {
        this.building = building;
        this.author = author;
        this.systems = building.file()
                .all("IfcSystem")
                .filter(Systems::isService)
                .collect(Collectors.toCollection(ArrayList::new));
    }

    /** Returns the name of the first system that an element is a member of. */
    static Optional<String> of(Entity element) {
        return element.referrers("IfcRelAssignsToGroup", "RelatedObjects").stream()
                .flatMap(relation -> relation.find("RelatingGroup").stream())
                .filter(Systems::isService)
                .map(system -> system.text("Name"))
                .min(Comparator.naturalOrder());
    }

    /** Returns the system's name as the model spells it. */
    String join(Entity element, String name, IfcClass ifcClass, Request request) {
        Entity system = find(name).orElseGet(() -> make(name, ifcClass, request));
        author.relate("IfcRelAssignsToGroup", "RelatingGroup", system, "RelatedObjects", element);
        return system.text("Name");
    }

    private Optional<Entity> find(String name) {
        List<Entity> found = Stream.<Predicate<Entity>>of(
                        system -> system.text("GlobalId").equals(name)
                                || system.text("Name").equals(name),
                        system -> Names.same(system.text("Name"), name))
                .map(matches -> systems.stream().filter(matches).toList())
                .filter(Predicate.not(List::isEmpty))
                .findFirst()
                .orElse(List.of());
        if (found.size() > 1) {
            throw new InputException(
                    Location.of(building.file().name()),
                    found.size() + " systems are called '" + name + "'. Give the GlobalId of one: "
                            + Candidates.near(name, texts(found, "GlobalId")) + ".");
        }
        return found.stream().findFirst();
    }

    private Entity make(String name, IfcClass ifcClass, Request request) {
        if (!systems.isEmpty()) {
            request.warn("the system '" + name + "' is new. The model had "
                    + Candidates.near(name, texts(systems, "Name")) + ".");
        }
        Entity system = author.rooted(building.file().version().systemClass()).set("Name", name);
        IfcClass.fitting(ifcClass.system(), system, "PredefinedType")
                .ifPresent(kind -> system.set("PredefinedType", kind));
        building.whole(request.place(), "IfcBuilding").ifPresent(served -> {
            author.rooted("IfcRelServicesBuildings")
                    .set("RelatingSystem", system)
                    .append("RelatedBuildings", served);
        });
        systems.add(system);
        return system;
    }

    private static List<String> texts(List<Entity> entities, String attribute) {
        return entities.stream().map(entity -> entity.text(attribute)).toList();
    }

    /** Zones, facades and structural models are systems too, but carry no medium. */
    private static boolean isService(Entity group) {
        return group.type().name().equals("IfcSystem")
                || group.is("IfcDistributionSystem")
                || group.is("IfcElectricalCircuit");
    }
}
