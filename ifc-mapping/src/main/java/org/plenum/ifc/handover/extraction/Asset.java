package org.plenum.ifc.handover.extraction;

import java.util.Optional;
import org.plenum.geometry.Bounds;
import org.plenum.geometry.Vector;
import org.plenum.ifc.building.PropertySets;
import org.plenum.ifc.step.Entity;

/**
 * An element that becomes a component.
 *
 * @param whole the element of which it is a part
 * @param box around its shape, along its own axes
 */
record Asset(Entity element, Optional<Entity> type, Optional<Entity> whole, Facts facts, Optional<Bounds> box) {
    static final String ACCESSORY_SET = "Plenum_Accessory";

    /** Tells whether Plenum made a type, for a product of a catalogue or for an accessory. */
    static boolean isFromCatalogue(Entity type) {
        return PropertySets.isOnType(type, "Plenum_Product") || PropertySets.isOnType(type, "Plenum_AccessoryType");
    }

    boolean isAccessory() {
        return facts.all().anyMatch(fact -> fact.setName().equals(ACCESSORY_SET));
    }

    /** Returns the middle of its shape, or else its origin, which some exporters put far from it. */
    Vector middle() {
        return box.map(known -> known.min().plus(known.max()).times(0.5)).orElse(Vector.ZERO);
    }
}
