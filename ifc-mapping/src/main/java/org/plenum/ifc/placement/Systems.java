package org.plenum.ifc.placement;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.plenum.ifc.authoring.Author;
import org.plenum.ifc.authoring.Eraser;
import org.plenum.ifc.building.Building;
import org.plenum.ifc.building.Memberships;
import org.plenum.ifc.building.Place;
import org.plenum.ifc.state.Holder;
import org.plenum.ifc.step.Entity;
import org.plenum.problem.Candidates;
import org.plenum.problem.InputException;
import org.plenum.problem.Location;
import org.plenum.text.Names;

/** Finds or makes the systems that products are members of. */
final class Systems {
    private final Building building;
    private final Author author;
    private final Eraser eraser;
    private final List<Entity> systems;

    Systems(Building building, Author author, Eraser eraser) {
        this.eraser = eraser;
        this.building = building;
        this.author = author;
        this.systems = building.file()
                .all("IfcSystem")
                .filter(Memberships::isService)
                .collect(Collectors.toCollection(ArrayList::new));
    }

    /** Returns the system's name as the model spells it. */
    String join(Entity element, String name, IfcClass ifcClass, Optional<Place> place, Consumer<String> warnings) {
        Entity system = find(name).orElseGet(() -> make(name, ifcClass, place, warnings));
        if (!Memberships.systemsOf(element).contains(system)) {
            add(element, system);
        }
        return system.text("Name");
    }

    void add(Entity element, Entity system) {
        author.relate("IfcRelAssignsToGroup", "RelatingGroup", system, "RelatedObjects", element);
    }

    void leaveAllBut(Entity element, String name) {
        Optional<Entity> kept = find(name);
        for (Entity relation : element.referrers("IfcRelAssignsToGroup", "RelatedObjects")) {
            Optional<Entity> system = relation.find("RelatingGroup").filter(Memberships::isService);
            if (system.isPresent() && !system.equals(kept)) {
                eraser.detach(relation, element);
            }
        }
    }

    /** Removes a group without members if the schema forbids one, or if Plenum made it and no one has added to it. */
    void dropIfEmpty(Entity group) {
        if (!group.exists()
                || !group.referrers("IfcRelAssignsToGroup", "RelatingGroup").isEmpty()) {
            return;
        }
        boolean isOurs = group.text("Description").equals(StoredForm.OWN_SYSTEM)
                && group.users()
                        .allMatch(user -> user.is("IfcRelServicesBuildings")
                                || user.is("IfcRelReferencedInSpatialStructure")
                                || givesState(user));
        if (isOurs || !building.file().version().allowsEmptyGroups()) {
            eraser.erase(group);
            systems.remove(group);
        }
    }

    Optional<Entity> find(String name) {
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

    /** Finds a system, or refuses the name with candidates. */
    Entity named(String name) {
        return find(name)
                .orElseThrow(() -> new InputException(
                        Location.of(building.file().name()),
                        "there is no system '" + name + "'. The model has "
                                + Candidates.near(name, texts(systems, "Name")) + "."));
    }

    private static boolean givesState(Entity relation) {
        return relation.is("IfcRelDefinesByProperties")
                && relation.present("RelatingPropertyDefinition")
                        .allMatch(set -> set.text("Name").equals(Holder.SET));
    }

    private Entity make(String name, IfcClass ifcClass, Optional<Place> place, Consumer<String> warnings) {
        if (!systems.isEmpty()) {
            warnings.accept("the system '" + name + "' is new. The model had "
                    + Candidates.near(name, texts(systems, "Name")) + ".");
        }
        Entity system = author.rooted(building.file().version().systemClass())
                .set("Name", name)
                .set("Description", StoredForm.OWN_SYSTEM);
        IfcClass.fitting(ifcClass.system(), system, "PredefinedType")
                .ifPresent(kind -> system.set("PredefinedType", kind));
        place.flatMap(known -> building.whole(known, "IfcBuilding")).ifPresent(served -> {
            if (building.file().version().referencesSystems()) {
                author.relate(
                        "IfcRelReferencedInSpatialStructure", "RelatingStructure", served, "RelatedElements", system);
            } else {
                author.rooted("IfcRelServicesBuildings")
                        .set("RelatingSystem", system)
                        .append("RelatedBuildings", served);
            }
        });
        systems.add(system);
        return system;
    }

    private static List<String> texts(List<Entity> entities, String attribute) {
        return entities.stream().map(entity -> entity.text(attribute)).toList();
    }
}
