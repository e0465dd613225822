package org.plenum.ifc.building;

import org.plenum.ifc.step.Entity;

/** A floor of a building. */
public final class Storey extends Place {
    Storey(Entity entity, ModelUnits units) {
        super(entity, units);
    }
}
