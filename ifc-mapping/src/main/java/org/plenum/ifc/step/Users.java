package org.plenum.ifc.step;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Which entities refer to each other one through any attribute, with the edits made so far. */
final class Users {
    private final StepFile file;
    private final Uses original;

    /** Those that have at some time gained a reference to an entity. They may have lost it since. */
    private final Map<Integer, Set<Integer>> gained = new HashMap<>();

    Users(StepFile file, Uses original, int[] edited) {
        this.file = file;
        this.original = original;
        for (int id : edited) {
            Objects.requireNonNull(file.edited(id)).forEach(value -> add(id, value));
        }
    }

    static IntStream targets(StepValue value) {
        if (value instanceof StepValue.Reference reference) {
            return IntStream.of(reference.id());
        } else if (value instanceof StepValue.Typed typed) {
            return targets(typed.value());
        }
        return value instanceof StepValue.Aggregate
                ? value.items().stream().flatMapToInt(Users::targets)
                : IntStream.empty();
    }

    void add(int user, StepValue value) {
        targets(value)
                .forEach(target ->
                        gained.computeIfAbsent(target, none -> new TreeSet<>()).add(user));
    }

    Stream<Entity> of(int target) {
        return Stream.concat(
                        original.of(target).boxed().filter(user -> file.edited(user) == null || refers(user, target)),
                        gained.getOrDefault(target, Set.of()).stream().filter(user -> refers(user, target)))
                .distinct()
                .flatMap(user -> file.find(user).stream());
    }

    private boolean refers(int user, int target) {
        List<StepValue> values = file.edited(user);
        return values != null && values.stream().anyMatch(value -> refers(value, target));
    }

    private static boolean refers(StepValue value, int target) {
        if (value instanceof StepValue.Reference reference) {
            return reference.id() == target;
        } else if (value instanceof StepValue.Typed typed) {
            return refers(typed.value(), target);
        }
        return value instanceof StepValue.Aggregate && value.items().stream().anyMatch(item -> refers(item, target));
    }
}
