package org.plenum.ifc.building;

import org.plenum.ifc.step.Entity;

/** A room. */
public final class Space extends Place {
    Space(Entity entity, ModelUnits units) {
        super(entity, units);
    }
}
