package org.plenum.ifc.building;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.plenum.geometry.Bounds;
import org.plenum.ifc.step.Entity;
import org.plenum.problem.InputException;

/** Measures the boxes around elements. A shape that many elements show is read once. */
public final class Boxes {
    private final ModelUnits units;
    private final Placements placements;
    private final Map<List<Shown>, Optional<Bounds>> shared = new HashMap<>();

    private record Shown(Entity map, Transform at) {}

    public Boxes(Building building) {
        this.units = building.units();
        this.placements = new Placements(units.metresPerUnit());
    }

    /** Returns the box along an element's own axes, in metres, if its shape can be read. */
    public Optional<Bounds> of(Entity element) {
        try {
            List<Entity> items = element.present("Representation")
                    .flatMap(all -> all.present("Representations"))
                    .filter(shape -> shape.text("RepresentationIdentifier").equals("Body"))
                    .flatMap(shape -> shape.present("Items"))
                    .toList();
            if (items.isEmpty() || !items.stream().allMatch(item -> item.is("IfcMappedItem"))) {
                return measure(element);
            }
            List<Shown> body = items.stream()
                    .map(item -> new Shown(item.get("MappingSource"), placements.operator(item.get("MappingTarget"))))
                    .toList();
            return shared.computeIfAbsent(body, same -> measure(element));
        } catch (InputException e) {
            return Optional.empty();
        }
    }

    private Optional<Bounds> measure(Entity element) {
        return new ShapeReader(placements, units)
                .faces(element, Transform.NONE).stream()
                        .flatMap(Face::points)
                        .map(Bounds::of)
                        .reduce(Bounds::including);
    }
}
