package org.plenum.ifc.handover.extraction;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import org.plenum.dictionary.Value;
import org.plenum.ifc.building.Building;
import org.plenum.ifc.handover.sheets.CobieRow;
import org.plenum.ifc.handover.sheets.Omission;
import org.plenum.ifc.properties.StoredValues;
import org.plenum.ifc.step.Entity;
import org.plenum.ifc.step.StepValue;
import org.plenum.problem.InputException;
import org.plenum.units.Quantity;

/** Reads the properties and quantities of objects and types. A set that several share is read once. */
final class FactReader {
    private static final String OWN_SETS = "Plenum_";
    private static final String CALCULATED = "Plenum_Performance";

    /** The rest of Plenum's sets are for Plenum to read, and some are large. */
    private static final Set<String> OWN_SETS_FOR_PEOPLE = Set.of(
            "Plenum_Selection",
            "Plenum_Articles",
            "Plenum_Technical",
            "Plenum_State",
            CALCULATED,
            "Plenum_Stale",
            "Plenum_Requirements");

    private static final Set<String> OF_ACCESSORIES = Set.of("Quantity", "Pack");
    private static final int DEEPEST = 4;

    private final Building building;
    private final Consumer<Omission> omissions;
    private final Links sets;
    private final UnitNames units;
    private final StoredValues stored;
    private final Map<Entity, List<Fact>> read = new HashMap<>();
    private final Map<String, String> keys = new HashMap<>();

    FactReader(Building building, Consumer<Omission> omissions) {
        this.building = building;
        this.omissions = omissions;
        this.sets = new Links(
                building.file().all("IfcRelDefinesByProperties"), "RelatedObjects", "RelatingPropertyDefinition");
        this.units = new UnitNames(building);
        this.stored = new StoredValues(building);
    }

    Facts of(Entity owner) {
        List<Entity> all =
                owner.is("IfcTypeObject") ? owner.present("HasPropertySets").toList() : sets.from(owner);
        List<Fact> facts = new ArrayList<>();
        all.forEach(set -> facts.addAll(read.computeIfAbsent(set, this::inSet)));
        return new Facts(facts);
    }

    private List<Fact> inSet(Entity set) {
        if (!set.is("IfcPropertySet") && !set.is("IfcElementQuantity")) {
            return List.of();
        }
        String name = set.text("Name");
        boolean isAccessory = name.equals(Asset.ACCESSORY_SET);
        if (name.startsWith(OWN_SETS) && !OWN_SETS_FOR_PEOPLE.contains(name) && !isAccessory) {
            return List.of();
        }
        List<Fact> facts = new ArrayList<>();
        set.present(set.is("IfcPropertySet") ? "HasProperties" : "Quantities")
                .filter(property -> !isAccessory || OF_ACCESSORIES.contains(property.text("Name")))
                .forEach(property -> add(set, name, "", property, 0, facts));
        return facts;
    }

    private void add(Entity set, String setName, String path, Entity property, int depth, List<Fact> facts) {
        try {
            String name = path + property.text("Name").strip();
            if (property.is("IfcComplexProperty") || property.is("IfcPhysicalComplexQuantity")) {
                property.present(property.has("HasProperties") ? "HasProperties" : "HasQuantities")
                        .filter(part -> depth < DEEPEST)
                        .forEach(part -> add(set, setName, name + ".", part, depth + 1, facts));
                return;
            }
            Fact fact = fact(set, setName, name, property);
            // Some exporters put a property's name where it has no value.
            if (!CobieRow.isBlank(fact.text())
                    && !name.isEmpty()
                    && !fact.text().equals(name)) {
                facts.add(fact);
            }
        } catch (InputException e) {
            omissions.accept(new Omission(
                    property.type().name(), "#" + property.id(), "", "it cannot be read: " + e.getMessage()));
        }
    }

    private Fact fact(Entity set, String setName, String name, Entity property) {
        boolean isOurs = setName.startsWith(OWN_SETS);
        Shown shown = (isOurs ? stored.value(property) : Optional.<Value>empty())
                .map(Shown::of)
                .map(value -> setName.equals(CALCULATED) ? value.rounded() : value)
                .orElseGet(() -> Shown.of(property, units));
        boolean hasOwnUnit = property.is("IfcPropertySingleValue")
                && !isOurs
                && property.value("Unit") instanceof StepValue.Reference;
        String description =
                property.is("IfcProperty") ? building.file().version().propertyDescription() : "Description";
        return new Fact(
                set,
                setName,
                name,
                keys.computeIfAbsent(name, Fact::key),
                shown.text().strip(),
                shown.number(),
                shown.unit(),
                hasOwnUnit ? measured(property) : Optional.empty(),
                isOurs ? "" : property.text(description),
                Shown.allowed(property));
    }

    /** A unit that Plenum cannot convert, such as a month, can still be named. */
    private Optional<Quantity> measured(Entity property) {
        try {
            return building.units().quantity(property);
        } catch (InputException e) {
            return Optional.empty();
        }
    }
}
