package org.plenum.ifc.handover.extraction;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.plenum.ifc.building.Transform;
import org.plenum.ifc.handover.sheets.CobieRow;
import org.plenum.ifc.handover.sheets.CobieSheet;
import org.plenum.ifc.step.Entity;

/** Fills the Component sheet. */
final class Components {
    private static final int DEEPEST = 32;

    private final Rows rows;
    private final Coordinates coordinates;
    private final SpaceFinder finder;
    private final Map<Entity, Asset> byElement = new HashMap<>();

    Components(Reading reading, SpaceFinder finder) {
        this.rows = reading.rows();
        this.coordinates = reading.coordinates();
        this.finder = finder;
    }

    void add(List<Asset> assets, Map<Entity, CobieRow> types) {
        assets.forEach(asset -> byElement.put(asset.element(), asset));
        assets.forEach(asset -> add(asset, Objects.requireNonNull(types.get(asset.element()))));
    }

    private void add(Asset asset, CobieRow type) {
        Entity element = asset.element();
        Facts facts = asset.facts();
        CobieRow row = rows.add(CobieSheet.COMPONENT, element)
                .set("TypeName", type.name())
                .set("Description", element.text("Description"))
                .offer("Description", type.text("Description"));
        Stream.of("SerialNumber", "InstallationDate", "WarrantyStartDate", "TagNumber", "BarCode", "AssetIdentifier")
                .forEach(column -> facts.fill(row, column));
        Optional<Transform> position = coordinates.position(element);
        position.ifPresent(at -> coordinates.addPoint(row, at.point(asset.middle()), at));
        List<String> spaces = stated(asset);
        if (spaces.isEmpty() && position.isPresent()) {
            spaces = finder.byPosition(asset, position.get());
            if (!spaces.isEmpty()) {
                rows.remark("Components whose space is found by their position", row.name());
            }
        }
        facts.finish(row.set("Space", spaces), rows);
    }

    /** A part is where its whole is. */
    private List<String> stated(Asset asset) {
        return Stream.iterate(
                        asset,
                        Objects::nonNull,
                        part -> part.whole().map(byElement::get).orElse(null))
                .limit(DEEPEST)
                .map(part -> finder.stated(part.element()))
                .filter(spaces -> !spaces.isEmpty())
                .findFirst()
                .orElse(List.of());
    }
}
