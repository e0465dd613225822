package org.plenum.ifc.placement;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import org.plenum.dictionary.Mapping;
import org.plenum.ifc.authoring.Eraser;
import org.plenum.ifc.state.Holder;
import org.plenum.ifc.step.Entity;
import org.plenum.text.Names;

/** Takes from an element or a port what would be untrue of its successor. Sets that others share are left as they are. */
final class Leftovers {
    private final Eraser eraser;
    private final Entity owner;

    Leftovers(Eraser eraser, Entity owner) {
        this.eraser = eraser;
        this.owner = owner;
    }

    void dropFromPort() {
        dropSets(set ->
                set.text("Name").equals(StoredForm.PORT) || set.text("Name").startsWith("Pset_DistributionPortType"));
        owner.referrers("IfcRelContainedInSpatialStructure", "RelatedElements")
                .forEach(relation -> eraser.detach(relation, owner));
    }

    /** Returns a sentence on what went, unless that was all Plenum's own. */
    Optional<String> dropFromElement(IfcClass successor, boolean wasOurs) {
        boolean sameClass = Parts.type(owner)
                .map(type -> type.type().equals(successor.type()))
                .orElse(owner.type().equals(successor.occurrence()));
        Set<String> rewritten =
                successor.entries().stream().map(Mapping.Entry::set).collect(Collectors.toSet());
        List<String> lost = new ArrayList<>();
        dropSets(set -> {
            String name = set.text("Name");
            boolean isOwn = name.startsWith(StoredForm.PREFIX) && !name.equals(Holder.SET);
            boolean describesProduct = set.is("IfcElementQuantity")
                    || rewritten.contains(name)
                    || (name.startsWith("Pset_") && (!sameClass || name.matches(".*(Type|Manufacturer|Warranty).*")));
            if (describesProduct && !(wasOurs && isMapped(set, successor))) {
                lost.add(name);
            }
            return isOwn || describesProduct;
        });
        if (detach("IfcRelAssociatesMaterial")) {
            lost.add("its material");
        }
        if (!sameClass && detach("IfcRelAssociatesClassification")) {
            lost.add("its classification");
        }
        detach("IfcRelDefinesByType");
        return lost.isEmpty()
                ? Optional.empty()
                : Optional.of("what described the old element is not kept: " + Names.listed(lost) + ".");
    }

    private static boolean isMapped(Entity set, IfcClass ifcClass) {
        return set.has("HasProperties")
                && set.present("HasProperties")
                        .allMatch(property -> ifcClass.entries().stream()
                                .anyMatch(entry -> entry.set().equals(set.text("Name"))
                                        && entry.name().equals(property.text("Name"))));
    }

    private void dropSets(Predicate<Entity> goes) {
        for (Entity relation : owner.referrers("IfcRelDefinesByProperties", "RelatedObjects")) {
            if (relation.present("RelatingPropertyDefinition").allMatch(goes)) {
                eraser.detach(relation, owner);
            }
        }
    }

    private boolean detach(String relationship) {
        List<Entity> relations = owner.referrers(relationship, "RelatedObjects");
        relations.forEach(relation -> eraser.detach(relation, owner));
        return !relations.isEmpty();
    }
}
