package org.plenum.ifc.handover.sheets;

import org.plenum.ifc.step.Entity;

/**
 * Something that the workbook does not hold, with the reason.
 *
 * @param kind its IFC class, or what else it is
 * @param globalId empty if it has none
 */
public record Omission(String kind, String name, String globalId, String reason) {
    public static Omission of(Entity entity, String reason) {
        return new Omission(
                entity.type().name(),
                entity.has("Name") ? entity.text("Name") : "",
                entity.has("GlobalId") ? entity.text("GlobalId") : "",
                reason);
    }
}
