package org.plenum.ifc.handover.extraction;

import java.util.Comparator;
import java.util.Optional;
import org.plenum.ifc.building.Building;
import org.plenum.ifc.building.DeclaredUnit;
import org.plenum.ifc.building.Extent;
import org.plenum.ifc.building.Space;
import org.plenum.ifc.handover.sheets.CobieRow;
import org.plenum.ifc.handover.sheets.CobieSheet;
import org.plenum.ifc.step.Entity;
import org.plenum.problem.InputException;

/** Fills the Floor and Space sheets. */
final class Places {
    private final Reading reading;
    private final Rows rows;
    private final Building building;
    private final Coordinates coordinates;
    private final DeclaredUnit area;

    Places(Reading reading) {
        this.reading = reading;
        this.rows = reading.rows();
        this.building = reading.building();
        this.coordinates = reading.coordinates();
        this.area = coordinates.area();
    }

    void add(SpaceFinder finder) {
        reading.all("IfcBuildingStorey")
                .sorted(Comparator.comparingDouble(
                        storey -> storey.value("Elevation").asNumber().orElse(0)))
                .forEach(this::addFloor);
        building.spaces().forEach(space -> addSpace(space, finder));
    }

    private void addFloor(Entity storey) {
        Facts facts = reading.facts(storey);
        String classified = reading.categories().classified(storey);
        CobieRow row = rows.add(CobieSheet.FLOOR, storey)
                .set("Category", classified.isEmpty() ? "Floor" : classified)
                .set("Description", storey.text("Description"))
                .offer("Description", storey.text("LongName"));
        storey.value("Elevation").asNumber().ifPresent(height -> row.set("Elevation", Coordinates.rounded(height)));
        facts.fillMeasure(row, "Height", coordinates.length(), "StoreyHeight", "GrossHeight", "Height", "NetHeight");
        facts.finish(row, rows);
        coordinates.position(storey).ifPresent(position -> coordinates.addPoint(row, position.origin(), position));
    }

    private void addSpace(Space space, SpaceFinder finder) {
        Entity entity = building.entity(space);
        Facts facts = reading.facts(entity);
        CobieRow row = rows.add(CobieSheet.SPACE, entity)
                .set("Category", reading.categories().of(entity, facts))
                .offer("Category", entity.text("ObjectType"))
                .set("Description", entity.text("LongName"))
                .offer("Description", entity.text("Description"));
        building.whole(space, "IfcBuildingStorey")
                .flatMap(rows::of)
                .ifPresent(floor -> row.set("FloorName", floor.name()));
        facts.fill(row, "RoomTag");
        facts.fillMeasure(row, "UsableHeight", coordinates.length(), "UsableHeight", "FinishCeilingHeight", "Height");
        facts.fillMeasure(row, "GrossArea", area, "GrossFloorArea", "GrossArea");
        facts.fillMeasure(row, "NetArea", area, "NetFloorArea", "NetArea", "Area");
        outline(space).ifPresent(room -> {
            measure(row, room);
            coordinates.addBox(row, room);
            finder.know(row, room);
        });
        facts.finish(row, rows);
    }

    private void measure(CobieRow row, Extent room) {
        if (!row.has("NetArea")) {
            row.set("NetArea", Coordinates.rounded(room.plan().getArea() / area.factor()));
            rows.remark("Spaces whose NetArea is measured on their shape", row.name());
        }
        if (!row.has("UsableHeight") && Double.isFinite(room.top())) {
            row.set("UsableHeight", coordinates.inModelUnit(room.top() - room.bottom()));
            rows.remark("Spaces whose UsableHeight is measured on their shape", row.name());
        }
    }

    private Optional<Extent> outline(Space space) {
        try {
            return building.outline(space);
        } catch (InputException e) {
            rows.remark("Spaces whose shape cannot be read", e.getMessage());
            return Optional.empty();
        }
    }
}
