package org.plenum.ifc.handover.sheets;

import java.util.LinkedHashMap;
import java.util.Map;

/**
 * Why a component's calculated values no longer hold, as its attributes tell.
 *
 * @param isStale whether a recalculation failed; otherwise none was made since the state changed
 * @param reason without a full stop; empty if the model gives none
 */
public record Outdated(boolean isStale, String reason) {
    /** The attribute that says what the state now is. */
    public static final String ATTRIBUTE = "OutOfDate";

    /** The set that this attribute is about. */
    public static final String STATE = "Plenum_State";

    private static final String STALE = "Plenum_Stale";

    /** Returns those of all components, by their names. */
    public static Map<String, Outdated> in(Cobie sheets) {
        Map<String, Outdated> found = new LinkedHashMap<>();
        for (CobieRow attribute : sheets.rows(CobieSheet.ATTRIBUTE)) {
            String set = attribute.text("ExtObject");
            boolean isStale = set.equals(STALE);
            if ((isStale || (set.equals(STATE) && attribute.name().equals(ATTRIBUTE)))
                    && attribute.text("SheetName").equals(CobieSheet.COMPONENT.title())) {
                String reason = isStale && !attribute.name().endsWith("Reason") ? "" : attribute.text("Value");
                found.merge(
                        attribute.text("RowName"),
                        new Outdated(isStale, reason.replaceFirst("\\.$", "")),
                        (first, next) -> first.reason.isEmpty() ? next : first);
            }
        }
        return found;
    }

    /** Returns {@code stale} or {@code out of date}, as {@code plenum list} calls it. */
    public String word() {
        return isStale ? "stale" : "out of date";
    }
}
