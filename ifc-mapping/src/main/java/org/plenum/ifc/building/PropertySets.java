package org.plenum.ifc.building;

import java.util.LinkedHashMap;
import java.util.Map;
import java.util.stream.Stream;
import org.plenum.ifc.step.Entity;

/** Finds the property sets of an object or a type. */
public final class PropertySets {
    private PropertySets() {}

    /** Tells whether a type has the named set. Nearly all types that are asked are others', so their faults pass. */
    public static boolean isOnType(Entity type, String name) {
        return type.present("HasPropertySets")
                .anyMatch(set -> set.is("IfcPropertySet") && set.text("Name").equals(name));
    }

    /** Returns the properties of the named set by their names, in its order; none if there is no such set. */
    public static Map<String, Entity> find(Entity owner, String name) {
        Stream<Entity> sets = owner.is("IfcTypeObject")
                ? owner.all("HasPropertySets").stream()
                : owner.referrers("IfcRelDefinesByProperties", "RelatedObjects").stream()
                        .flatMap(relation -> relation.all("RelatingPropertyDefinition").stream());
        Map<String, Entity> properties = new LinkedHashMap<>();
        sets.filter(set -> set.is("IfcPropertySet") && set.text("Name").equals(name))
                .flatMap(set -> set.all("HasProperties").stream())
                .forEach(property -> properties.putIfAbsent(property.text("Name"), property));
        return properties;
    }
}
