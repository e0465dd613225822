package org.plenum.ifc.services;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.plenum.ifc.authoring.Author;
import org.plenum.ifc.authoring.Eraser;
import org.plenum.ifc.schema.Attribute;
import org.plenum.ifc.step.Entity;
import org.plenum.ifc.step.StepFile;
import org.plenum.ifc.step.StepValue;

/** Makes entities of one file say what those of another say, and writes only what differs. */
final class Mirror {
    private static final int DEEPEST = 500;
    /** What a copy of a faulty entity goes without. */
    private static final Set<String> DISPENSABLE = Set.of("Representation", "SiteAddress", "BuildingAddress");

    private final StepFile target;
    private final Author author;
    private final Eraser eraser;
    /** The entities that keep their identity in the target, whatever becomes of their attributes. */
    private final Map<Entity, Entity> paired = new LinkedHashMap<>();

    private final Set<Entity> taken = new HashSet<>();
    private final Map<Entity, Entity> copies = new HashMap<>();
    private final Set<List<Entity>> alike = new HashSet<>();
    private final List<Entity> replaced = new ArrayList<>();

    Mirror(StepFile target, Author author, Eraser eraser) {
        this.target = target;
        this.author = author;
        this.eraser = eraser;
    }

    /** Says that an entity of the target stands for one of the source, unless either has its counterpart already. */
    void pair(Entity source, Entity own) {
        if (source.type().equals(own.type()) && !paired.containsKey(source) && taken.add(own)) {
            paired.put(source, own);
        }
    }

    Map<Entity, Entity> pairs() {
        return Collections.unmodifiableMap(paired);
    }

    /** Returns an entity's counterpart, which is made if there is none. */
    Entity of(Entity source) {
        Entity known = paired.getOrDefault(source, copies.get(source));
        if (known != null) {
            return known;
        }
        String type = source.type().name();
        Entity copy = source.is("IfcRoot") ? author.rooted(type) : target.add(type);
        copies.put(source, copy);
        update(source, copy, Set.of());
        return copy;
    }

    /** Brings a counterpart up to date, but for some attributes, and tells whether it had to. */
    boolean update(Entity source, Entity own, Set<String> except) {
        boolean changed = false;
        for (Attribute attribute : source.type().attributes()) {
            String name = attribute.name();
            if (attribute.presence() == Attribute.Presence.DERIVED
                    || name.equals("OwnerHistory")
                    || except.contains(name)) {
                continue;
            }
            StepValue wanted = wanted(source, attribute);
            if (!same(source, wanted, own, own.value(name), 0)) {
                own.present(name).forEach(replaced::add);
                own.set(name, translated(source, wanted));
                changed = true;
            }
        }
        return changed;
    }

    /** Removes what the updates have left unused. */
    void tidy() {
        replaced.forEach(eraser::tidy);
    }

    private static StepValue wanted(Entity source, Attribute attribute) {
        StepValue value = source.value(attribute.name());
        if (DISPENSABLE.contains(attribute.name()) && !isSound(source, value, new HashSet<>(), 0)) {
            return StepValue.Absent.UNSET;
        }
        if (value instanceof StepValue.Absent && attribute.presence() == Attribute.Presence.REQUIRED) {
            return Stream.of("NOTDEFINED", "ELEMENT")
                    .filter(attribute.type().literals()::contains)
                    .<StepValue>map(StepValue.Literal::new)
                    .findFirst()
                    .orElseThrow(() -> source.fault("has no " + attribute.name() + ", so it cannot be shared"));
        }
        return value instanceof StepValue.Absent ? StepValue.Absent.UNSET : value;
    }

    private static boolean isSound(Entity owner, StepValue value, Set<Entity> seen, int depth) {
        if (value instanceof StepValue.Reference reference) {
            return owner.file()
                    .find(reference.id())
                    .filter(entity -> !seen.add(entity) || (depth < DEEPEST && isWhole(entity, seen, depth + 1)))
                    .isPresent();
        }
        return !(value instanceof StepValue.Aggregate)
                || value.items().stream().allMatch(item -> isSound(owner, item, seen, depth));
    }

    private static boolean isWhole(Entity entity, Set<Entity> seen, int depth) {
        if (entity.file().version().schema().findEntity(entity.type().name()).isEmpty()) {
            return false;
        }
        for (Attribute attribute : entity.type().attributes()) {
            StepValue value = entity.value(attribute.name());
            if (value instanceof StepValue.Absent
                    ? attribute.presence() == Attribute.Presence.REQUIRED
                    : !isSound(entity, value, seen, depth)) {
                return false;
            }
        }
        return true;
    }

    private Object translated(Entity owner, StepValue value) {
        if (value instanceof StepValue.Reference reference) {
            return of(owner.file()
                    .find(reference.id())
                    .orElseThrow(() -> owner.fault("refers to #" + reference.id() + ", which is not in the file")));
        } else if (value instanceof StepValue.Aggregate) {
            return value.items().stream()
                    .filter(item -> !isFaultyUnit(owner, item))
                    .map(item -> translated(owner, item))
                    .toList();
        }
        return value instanceof StepValue.Text text ? StepValue.Text.of(text.text()) : value;
    }

    /** ArchiCAD declares a year without the dimension of time. Left out, such a unit is simply not declared. */
    private static boolean isFaultyUnit(Entity owner, StepValue item) {
        return owner.is("IfcUnitAssignment")
                && item instanceof StepValue.Reference reference
                && owner.file()
                        .find(reference.id())
                        .filter(unit -> unit.is("IfcConversionBasedUnit"))
                        .filter(unit -> !unit.text("UnitType").matches("LENGTHUNIT|.*ANGLEUNIT|USERDEFINED"))
                        .flatMap(unit -> unit.find("Dimensions"))
                        .filter(exponents -> exponents.type().attributes().stream()
                                .allMatch(exponent -> exponents.number(exponent.name()) == 0))
                        .isPresent();
    }

    private boolean same(Entity source, StepValue theirs, Entity own, StepValue ours, int depth) {
        if (theirs instanceof StepValue.Reference one && ours instanceof StepValue.Reference other) {
            Optional<Entity> from = source.file().find(one.id());
            Optional<Entity> to = own.file().find(other.id());
            return from.isPresent() && to.isPresent() && sameEntity(from.get(), to.get(), depth + 1);
        } else if (theirs instanceof StepValue.Typed one && ours instanceof StepValue.Typed other) {
            return one.type().equals(other.type()) && same(source, one.value(), own, other.value(), depth);
        } else if (theirs instanceof StepValue.Aggregate && ours instanceof StepValue.Aggregate) {
            List<StepValue> these = theirs.items();
            List<StepValue> those = ours.items();
            return these.size() == those.size()
                    && IntStream.range(0, these.size())
                            .allMatch(i -> same(source, these.get(i), own, those.get(i), depth));
        } else if (theirs instanceof StepValue.Absent) {
            return ours instanceof StepValue.Absent;
        }
        return theirs instanceof StepValue.Text ? theirs.asText().equals(ours.asText()) : theirs.equals(ours);
    }

    private boolean sameEntity(Entity source, Entity own, int depth) {
        if (paired.containsKey(source)) {
            return own.equals(paired.get(source));
        }
        List<Entity> both = List.of(source, own);
        if (!alike.contains(both) && depth < DEEPEST && source.type().equals(own.type())) {
            for (Attribute attribute : source.type().attributes()) {
                if (!same(source, source.value(attribute.name()), own, own.value(attribute.name()), depth)) {
                    return false;
                }
            }
            alike.add(both);
        }
        return alike.contains(both);
    }
}
