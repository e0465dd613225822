package org.plenum.ifc.building;

import java.util.HashMap;
import java.util.Map;
import java.util.function.Supplier;
import org.plenum.ifc.step.Entity;

/** One thing that was read of each of a file's entities, kept until the file changes. */
final class Readings<T> {
    private Map<Entity, T> read = Map.of();
    private long readAt = -1;

    T of(Entity entity, Supplier<T> reading) {
        if (readAt != entity.file().changes()) {
            read = new HashMap<>();
            readAt = entity.file().changes();
        }
        return read.computeIfAbsent(entity, same -> reading.get());
    }
}
