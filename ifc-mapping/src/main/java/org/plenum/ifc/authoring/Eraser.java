package org.plenum.ifc.authoring;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.Map;
import org.plenum.ifc.schema.Attribute;
import org.plenum.ifc.step.Entity;
import org.plenum.ifc.step.StepFile;
import org.plenum.ifc.step.StepValue;

/**
 * Takes entities out of a model, and with them exactly what nothing else refers to. What others share is never changed,
 * except that a list loses a member.
 */
public final class Eraser {
    /** Entities that only say something about another, with the attribute that names it. They keep nothing alive. */
    private static final Map<String, String> REMARKS = Map.ofEntries(
            Map.entry("IfcStyledItem", "Item"),
            Map.entry("IfcPresentationLayerAssignment", "AssignedItems"),
            Map.entry("IfcShapeAspect", "PartOfProductDefinitionShape"),
            Map.entry("IfcIndexedColourMap", "MappedTo"),
            Map.entry("IfcIndexedTextureMap", "MappedTo"),
            Map.entry("IfcTextureMap", "MappedTo"),
            Map.entry("IfcMaterialDefinitionRepresentation", "RepresentedMaterial"),
            Map.entry("IfcMaterialProperties", "Material"),
            Map.entry("IfcMaterialClassificationRelationship", "ClassifiedMaterial"),
            Map.entry("IfcExternalReferenceRelationship", "RelatedResourceObjects"),
            Map.entry("IfcResourceConstraintRelationship", "RelatedResourceObjects"),
            Map.entry("IfcResourceApprovalRelationship", "RelatedResourceObjects"),
            Map.entry("IfcRelDefinesByTemplate", "RelatedPropertySets"));

    private final StepFile file;
    private final Deque<Entity> loose = new ArrayDeque<>();
    private int lastPlace = -1;

    public Eraser(StepFile file) {
        this.file = file;
    }

    /** Removes an entity from all that refers to it, and from the model. */
    public void erase(Entity entity) {
        take(entity);
        sweep();
    }

    /** Takes an entity out of a relationship, which goes if it then relates nothing. */
    public void detach(Entity relation, Entity member) {
        cut(relation, member);
        sweep();
    }

    /** Unsets an optional attribute. */
    public void release(Entity owner, String attribute) {
        if (owner.has(attribute) && !(owner.value(attribute) instanceof StepValue.Absent)) {
            owner.present(attribute).forEach(loose::add);
            owner.set(attribute, StepValue.Absent.UNSET);
            sweep();
        }
    }

    /** Removes a placement, a shape or the like if nothing refers to it any more. */
    public void tidy(Entity resource) {
        loose.add(resource);
        sweep();
    }

    /** Lets another entity take over the GlobalId of an old one and all references to it, and removes the old one. */
    public void supersede(Entity old, Entity successor) {
        successor.set("GlobalId", old.value("GlobalId"));
        for (Entity user : old.users().toList()) {
            for (Attribute attribute : referring(user, old)) {
                if (attribute.aggregate()) {
                    user.drop(attribute.name(), old).append(attribute.name(), successor);
                } else {
                    user.set(attribute.name(), successor);
                }
            }
        }
        erase(old);
    }

    private void take(Entity entity) {
        if (entity.exists()) {
            List<Entity> users = entity.users().toList();
            entity.references().forEach(loose::add);
            entity.remove();
            users.forEach(user -> cut(user, entity));
        }
    }

    private void cut(Entity user, Entity target) {
        if (!user.exists()) {
            return;
        }
        for (Attribute attribute : referring(user, target)) {
            String name = attribute.name();
            if (user.present(name).anyMatch(other -> !other.equals(target))) {
                user.drop(name, target);
            } else if (attribute.presence() == Attribute.Presence.REQUIRED
                    || name.startsWith("Relat")
                    || isRemark(user, name)) {
                take(user);
                return;
            } else {
                user.set(name, StepValue.Absent.UNSET);
            }
        }
    }

    private void sweep() {
        while (!loose.isEmpty()) {
            Entity entity = loose.poll();
            if (entity.exists()
                    && !standsAlone(entity)
                    && entity.users().allMatch(user -> onlyRemarksOn(user, entity))) {
                take(entity);
            }
        }
    }

    /** An exporter writes its contexts before the building, so one that comes after it was added for a product. */
    private boolean standsAlone(Entity entity) {
        if (!entity.is("IfcRepresentationContext")) {
            return entity.is("IfcObjectDefinition") || entity.is("IfcRelationship");
        }
        if (lastPlace < 0) {
            lastPlace = file.all("IfcSpatialStructureElement")
                    .mapToInt(Entity::id)
                    .max()
                    .orElse(Integer.MAX_VALUE);
        }
        return entity.id() < lastPlace;
    }

    private static boolean onlyRemarksOn(Entity user, Entity target) {
        return REMARKS.keySet().stream().anyMatch(user::is)
                && referring(user, target).stream().allMatch(attribute -> isRemark(user, attribute.name()));
    }

    private static boolean isRemark(Entity user, String attribute) {
        return REMARKS.entrySet().stream()
                .anyMatch(remark -> remark.getValue().equals(attribute) && user.is(remark.getKey()));
    }

    private static List<Attribute> referring(Entity user, Entity target) {
        StepValue reference = new StepValue.Reference(target.id());
        List<Attribute> attributes = user.type().attributes().stream()
                .filter(attribute -> user.value(attribute.name()).items().contains(reference))
                .toList();
        if (attributes.isEmpty()) {
            throw user.fault(
                    "refers to " + target + " in a way that the schema does not have, so that cannot be removed");
        }
        return attributes;
    }
}
