package org.plenum.ifc.handover.extraction;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.plenum.ifc.handover.sheets.CobieRow;
import org.plenum.ifc.handover.sheets.CobieSheet;
import org.plenum.ifc.step.Entity;

/** Fills the Zone and System sheets, with a row for each member. */
final class Groups {
    private final Reading reading;
    private final Rows rows;
    private final Links members;
    private final Set<List<String>> written = new HashSet<>();
    private final Set<CobieRow> grouped = new HashSet<>();

    Groups(Reading reading) {
        this.reading = reading;
        this.rows = reading.rows();
        this.members = reading.links("IfcRelAssignsToGroup", "RelatingGroup", "RelatedObjects");
    }

    void add(List<Asset> assets) {
        reading.all("IfcZone").forEach(zone -> add(zone, CobieSheet.ZONE, CobieSheet.SPACE));
        reading.all("IfcSystem")
                .filter(system -> !system.is("IfcZone"))
                .forEach(system -> add(system, CobieSheet.SYSTEM, CobieSheet.COMPONENT));
        assets.forEach(this::addByProperty);
    }

    private void add(Entity group, CobieSheet sheet, CobieSheet memberSheet) {
        List<CobieRow> all = within(group).stream()
                .flatMap(member -> rows.of(member, memberSheet).stream())
                .toList();
        if (all.isEmpty()) {
            rows.leaveOut(group, "it holds no " + memberSheet.title().toLowerCase(Locale.ROOT));
        }
        grouped.addAll(all);
        Facts facts = reading.facts(group);
        String classified = reading.categories().of(group, facts);
        String category = classified.isEmpty() ? Categories.kind(group) : classified;
        for (CobieRow member : all) {
            if (written.add(List.of(sheet.title(), group.text("Name").strip(), category, member.name()))) {
                facts.takeFilledIn(
                        rows.add(sheet, group)
                                .set("Category", category)
                                .set(memberSheet.title() + "Names", member.name())
                                .set("Description", group.text("Description")),
                        rows);
            }
        }
    }

    /** Returns the members of a group, and those of the groups in it. */
    private Set<Entity> within(Entity group) {
        Set<Entity> found = new LinkedHashSet<>();
        Deque<Entity> open = new ArrayDeque<>(List.of(group));
        while (!open.isEmpty()) {
            members.from(open.poll()).stream().filter(found::add).forEach(open::add);
        }
        return found;
    }

    /** Revit can export a component's systems as a property alone. */
    private void addByProperty(Asset asset) {
        CobieRow component = rows.of(asset.element()).orElseThrow();
        if (grouped.contains(component)) {
            return;
        }
        List<String> names = Stream.of(asset.facts().text("System Name").split(",", -1))
                .map(String::strip)
                .filter(name -> !name.isEmpty())
                .distinct()
                .toList();
        for (String name : names) {
            rows.add(CobieSheet.SYSTEM, name, Optional.empty(), asset.element())
                    .set("Category", asset.facts().text("System Classification", "System Type"))
                    .set("ComponentNames", component.name())
                    .set("ExtObject", "IfcPropertySingleValue")
                    .set("ExtIdentifier", "");
            rows.remark("Rows of System that come from the property System Name", name);
        }
    }
}
