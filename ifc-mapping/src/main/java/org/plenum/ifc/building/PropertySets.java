package org.plenum.ifc.building;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.plenum.ifc.step.Entity;
import org.plenum.text.Names;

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
        List<Entity> sets = all(owner);
        sets.removeIf(set -> !set.text("Name").equals(name));
        return properties(sets);
    }

    /** Finds a property of an object, or else of its type, by names that someone has typed in any case. */
    public static Optional<Entity> findWithType(Entity owner, String set, String name) {
        return withType(owner)
                .flatMap(one -> Names.find(byName(one), set).stream())
                .flatMap(sets -> Names.find(properties(sets), name).stream())
                .findFirst();
    }

    /** Returns the name of a set as an object or its type spells it, or else as it is given. */
    public static String spelled(Entity owner, String set) {
        return withType(owner)
                .flatMap(one -> Names.find(byName(one), set).stream())
                .map(sets -> sets.get(0).text("Name"))
                .findFirst()
                .orElse(set);
    }

    static Stream<Entity> withType(Entity owner) {
        return Stream.concat(
                Stream.of(owner),
                owner.referrers("IfcRelDefinesByType", "RelatedObjects").stream()
                        .flatMap(relation -> relation.present("RelatingType")));
    }

    /** Returns all the sets at once. A faulty model may have several of one name. */
    public static Map<String, List<Entity>> byName(Entity owner) {
        return all(owner).stream().collect(Collectors.groupingBy(set -> set.text("Name")));
    }

    /** Returns the properties of sets that count as one, by their names. */
    public static Map<String, Entity> properties(List<Entity> sets) {
        Map<String, Entity> properties = new LinkedHashMap<>();
        sets.forEach(set ->
                set.all("HasProperties").forEach(property -> properties.putIfAbsent(property.text("Name"), property)));
        return properties;
    }

    private static List<Entity> all(Entity owner) {
        List<Entity> sets = new ArrayList<>();
        if (owner.is("IfcTypeObject")) {
            sets.addAll(owner.all("HasPropertySets"));
        } else {
            owner.referrers("IfcRelDefinesByProperties", "RelatedObjects")
                    .forEach(relation -> sets.addAll(relation.all("RelatingPropertyDefinition")));
        }
        sets.removeIf(set -> !set.is("IfcPropertySet"));
        return sets;
    }
}
