package org.plenum.ifc.check;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import org.locationtech.jts.index.strtree.STRtree;
import org.plenum.ifc.building.Building;
import org.plenum.ifc.building.Extent;
import org.plenum.ifc.building.Plans;
import org.plenum.ifc.placement.Survey;
import org.plenum.ifc.step.Entity;

/** Finds what stands in a product's body or in its free spaces. Furniture can be moved, and does not count. */
final class Clashes {
    private static final List<String> FABRIC = List.of("IfcWall", "IfcColumn");

    private final Building building;
    private final STRtree index = new STRtree();
    private final Map<Entity, Subject> owners = new HashMap<>();
    private final Set<Entity> checked = new HashSet<>();
    private int added;

    /** The number keeps the order of findings apart from that of the tree. */
    private record Entry(int number, Volume volume) {}

    /** Of the other equipment, only what {@code counts} can be in the way. */
    Clashes(Building building, List<Subject> subjects, Predicate<Entity> counts) {
        this.building = building;
        for (Subject subject : subjects) {
            subject.family().forEach(member -> owners.put(member, subject));
            subject.bodies().forEach(this::add);
        }
        if (!subjects.isEmpty()) {
            building.file()
                    .all("IfcDistributionElement")
                    .filter(element -> !owners.containsKey(element) && counts.test(element))
                    .forEach(element ->
                            building.extent(element).ifPresent(extent -> add(Volume.exact(element, extent))));
        }
    }

    /** Two products that collide are reported once, with the one that is asked about first. */
    List<ModelFinding> of(Subject subject) {
        checked.addAll(subject.family());
        List<ModelFinding> findings = new ArrayList<>();
        for (Volume body : subject.bodies()) {
            String name = subject.name(body.element());
            hits(body, subject, checked::contains)
                    .forEach((other, overlap) -> findings.add(subject.finding(
                            isFabric(other) ? Rule.WALL_COLLISION : Rule.COLLISION,
                            name + " collides with " + name(other) + ", by " + Prisms.thickness(overlap) + ".",
                            List.of(body.element(), other),
                            Prisms.bounds(body.box()))));
        }
        for (Volume space : subject.spaces()) {
            String name = "The " + space.kind() + " space of " + subject.name(space.element());
            hits(space, subject, other -> Survey.serves(other, subject.element()))
                    .forEach((other, overlap) -> findings.add(subject.finding(
                            Rule.BLOCKED_CLEARANCE,
                            name + " is blocked by " + name(other) + ", by " + Prisms.thickness(overlap) + ".",
                            List.of(space.element(), other),
                            Prisms.bounds(space.box()))));
        }
        return findings;
    }

    private Map<Entity, Extent> hits(Volume volume, Subject subject, Predicate<Entity> excused) {
        Map<Entity, Extent> hits = new LinkedHashMap<>();
        List<?> near = index.query(volume.box().plan().getEnvelopeInternal());
        near.stream()
                .map(Entry.class::cast)
                .filter(entry -> entry.volume()
                        .box()
                        .overlaps(volume.box().bottom(), volume.box().top()))
                .sorted(Comparator.comparingInt(Entry::number))
                .map(Entry::volume)
                .filter(other -> !subject.family().contains(other.element())
                        && !subject.joined().contains(other.element())
                        && !excused.test(other.element()))
                .forEach(other -> volume.overlap(other).forEach(part -> hits.putIfAbsent(other.element(), part)));
        for (String type : FABRIC) {
            building.around(volume.box(), type, 0)
                    .forEach((wall, extent) -> volume.overlap(Volume.exact(wall, extent))
                            .forEach(part ->
                                    outsideOpenings(part, wall).ifPresent(rest -> hits.putIfAbsent(wall, rest))));
        }
        return hits;
    }

    /** A radiator may stand in a niche, and a damper in the hole that was left for it. */
    private Optional<Extent> outsideOpenings(Extent overlap, Entity wall) {
        return Optional.of(wall.referrers("IfcRelVoidsElement", "RelatingBuildingElement").stream()
                        .flatMap(relation -> relation.present("RelatedOpeningElement"))
                        .filter(opening -> opening.referrers("IfcRelFillsElement", "RelatingOpeningElement").stream()
                                .flatMap(relation -> relation.present("RelatedBuildingElement"))
                                .noneMatch(filling -> filling.is("IfcDoor") || filling.is("IfcWindow")))
                        .flatMap(opening -> building.extent(opening).stream())
                        .filter(opening -> opening.bottom() < overlap.bottom() + Prisms.TOUCHING
                                && opening.top() > overlap.top() - Prisms.TOUCHING)
                        .map(Extent::plan)
                        .reduce(overlap.plan(), Plans::without))
                .filter(rest -> Prisms.isThick(rest, Prisms.TOUCHING))
                .map(rest -> new Extent(rest, overlap.bottom(), overlap.top()));
    }

    private void add(Volume volume) {
        index.insert(volume.box().plan().getEnvelopeInternal(), new Entry(added++, volume));
    }

    private String name(Entity element) {
        Subject owner = owners.get(element);
        return owner == null ? Survey.name(element) : owner.name(element);
    }

    private static boolean isFabric(Entity element) {
        return FABRIC.stream().anyMatch(element::is);
    }
}
