package org.plenum.ifc.placement;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.plenum.ifc.facility.Assignments;
import org.plenum.ifc.step.Entity;

/** Takes elements out of a model with their parts and ports, and Plenum's types and systems with their last member. */
final class Removal {
    private final Workshop shop;
    private final Set<Entity> types = new LinkedHashSet<>();
    private final Set<Entity> systems = new LinkedHashSet<>();

    Removal(Workshop shop) {
        this.shop = shop;
    }

    /** Removes an element, and returns what went and what is left open. */
    Removed of(Entity element) {
        List<Entity> family = Parts.family(element);
        Removed removed = new Removed(
                element.text("GlobalId"),
                ElementNames.of(element),
                family.stream().skip(1).map(ElementNames::of).toList(),
                Nozzles.outer(element).stream()
                        .flatMap(port -> Parts.partners(port).stream())
                        .map(Nozzles::name)
                        .toList());
        family.forEach(this::erase);
        finish();
        return removed;
    }

    /** Removes one element with its ports and the openings in it, or one port. */
    void erase(Entity product) {
        if (!product.exists()) {
            return;
        }
        List<Entity> own = new ArrayList<>(Parts.ports(product));
        product.referrers("IfcRelVoidsElement", "RelatingBuildingElement")
                .forEach(relation -> relation.present("RelatedOpeningElement").forEach(own::add));
        watch(product);
        shop.eraser().erase(product);
        own.forEach(this::erase);
    }

    /** Notes the type and the systems that an element is about to leave. */
    void watch(Entity product) {
        Parts.type(product).ifPresent(types::add);
        product.referrers("IfcRelAssignsToGroup", "RelatedObjects")
                .forEach(relation -> relation.present("RelatingGroup").forEach(systems::add));
    }

    /** Another tool's type stays, and so does one of Plenum's that a library declares. */
    void finish() {
        types.stream()
                .filter(type -> Types.isOurs(type)
                        && type.users().allMatch(user -> user.is("IfcRelAssociates") || Assignments.isOurs(user)))
                .forEach(this::eraseType);
        systems.forEach(shop.systems()::dropIfEmpty);
    }

    private void eraseType(Entity type) {
        Optional<ProductType> product = ProductType.storedIn(type, shop.building());
        Assignments.eraseWith(type, shop.eraser());
        product.ifPresent(gone -> shop.series().release(gone, shop.types().present()));
    }
}
