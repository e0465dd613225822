package org.plenum.ifc.building;

import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Stream;
import org.plenum.ifc.step.Entity;
import org.plenum.ifc.step.StepFile;

/** The shapes of one file's elements, and which of them are in or around a room. */
final class Neighbours {
    /** What bounds a room, or has no substance, and so does not stand in one. */
    private static final List<String> ENCLOSING = List.of(
            "IfcWall",
            "IfcCurtainWall",
            "IfcSlab",
            "IfcRoof",
            "IfcCovering",
            "IfcFooting",
            "IfcDoor",
            "IfcWindow",
            "IfcFeatureElement",
            "IfcVirtualElement");

    private static final int DEEPEST = 8;

    private final StepFile file;
    private final Function<Entity, List<Face>> faces;
    private final Map<String, PlanIndex> byType = new HashMap<>();
    private final Map<Entity, PlanIndex> byStorey = new HashMap<>();
    /** The shapes of what Plenum never moves. */
    private final Map<Entity, Optional<Extent>> fabric = new HashMap<>();

    Neighbours(StepFile file, Function<Entity, List<Face>> faces) {
        this.file = file;
        this.faces = faces;
    }

    Map<Entity, Extent> around(Extent room, String type, double reach) {
        PlanIndex index = byType.computeIfAbsent(type, same -> new PlanIndex(file, file.all(type), faces));
        return sharingHeight(room, index.near(room, reach));
    }

    Map<Entity, Extent> in(Entity place) {
        return extents(standingIn(place));
    }

    Map<Entity, Extent> onStorey(Entity storey, Extent room) {
        PlanIndex index = byStorey.computeIfAbsent(storey, same -> new PlanIndex(file, standingIn(storey), faces));
        return sharingHeight(room, index.near(room, 0));
    }

    /** Plenum does not edit the fabric, and reading its shapes again would take seconds in a large model. */
    void forgetAllButFabric() {
        byType.keySet().removeIf(type -> !ENCLOSING.contains(type) && !type.equals("IfcOpeningElement"));
        byStorey.clear();
    }

    void forget(Entity storey) {
        byStorey.remove(storey);
    }

    Optional<Extent> extent(Entity element) {
        // A wall may bend around a room, so its convex hull will not do.
        return encloses(element)
                ? fabric.computeIfAbsent(element, same -> Plans.exactShadow(faces.apply(element)))
                : Plans.shadow(faces.apply(element));
    }

    private Map<Entity, Extent> sharingHeight(Extent room, Stream<Entity> elements) {
        Map<Entity, Extent> extents = extents(elements);
        extents.values().removeIf(extent -> !extent.overlaps(room.bottom(), room.top()));
        return extents;
    }

    private Map<Entity, Extent> extents(Stream<Entity> elements) {
        Map<Entity, Extent> extents = new LinkedHashMap<>();
        elements.forEach(element -> extent(element).ifPresent(extent -> extents.put(element, extent)));
        return extents;
    }

    private static Stream<Entity> standingIn(Entity place) {
        Set<Entity> seen = new HashSet<>();
        return place.referrers("IfcRelContainedInSpatialStructure", "RelatingStructure").stream()
                .flatMap(relation -> relation.present("RelatedElements"))
                .flatMap(element -> withParts(element, 0, seen));
    }

    private static Stream<Entity> withParts(Entity element, int depth, Set<Entity> seen) {
        if (!element.is("IfcElement") || encloses(element) || depth > DEEPEST || !seen.add(element)) {
            return Stream.empty();
        }
        return Stream.concat(
                Stream.of(element),
                Stream.of("IfcRelAggregates", "IfcRelNests")
                        .flatMap(relation -> element.referrers(relation, "RelatingObject").stream())
                        .flatMap(relation -> relation.present("RelatedObjects"))
                        .flatMap(part -> withParts(part, depth + 1, seen)));
    }

    private static boolean encloses(Entity element) {
        return ENCLOSING.stream().anyMatch(element::is);
    }
}
