package org.plenum.ifc.handover.extraction;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.plenum.ifc.step.Entity;
import org.plenum.ifc.step.StepValue;

/** Relationships, read once and followed in one direction. What they name that is not in the file is passed over. */
final class Links {
    private final Map<Integer, List<Entity>> targets = new HashMap<>();

    Links(Stream<Entity> relationships, String from, String to) {
        relationships.forEach(relationship -> {
            List<Entity> related = relationship.present(to).toList();
            for (StepValue item : relationship.value(from).items()) {
                if (item instanceof StepValue.Reference source) {
                    targets.computeIfAbsent(source.id(), none -> new ArrayList<>(2))
                            .addAll(related);
                }
            }
        });
    }

    List<Entity> from(Entity source) {
        return targets.getOrDefault(source.id(), List.of());
    }

    Optional<Entity> first(Entity source) {
        return from(source).stream().findFirst();
    }
}
