package org.plenum.ifc.step;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import java.util.stream.Stream;

/** Which entities of one type refer to which others through one attribute. */
final class Referrers {
    /** Each target's number with its referrer's, sorted. A large model has millions, too many for a map. */
    private final long[] pairs;

    private final Map<Integer, List<Integer>> added = new HashMap<>();

    private final Set<Long> dropped = new HashSet<>();

    /** The attribute, and the type whose entities, with those of its subtypes, are covered. */
    record Key(String type, String attribute) {}

    Referrers(Stream<Entity> entities, String attribute) {
        LongStream.Builder found = LongStream.builder();
        entities.forEach(entity ->
                targets(entity.value(attribute)).forEach(target -> found.add(pair(target, entity.id()))));
        pairs = found.build().toArray();
        Arrays.sort(pairs);
    }

    void add(int referrer, StepValue value) {
        targets(value).forEach(target -> {
            if (!dropped.remove(pair(target, referrer))) {
                added.computeIfAbsent(target, none -> new ArrayList<>()).add(referrer);
            }
        });
    }

    void drop(int referrer, StepValue value) {
        targets(value).forEach(target -> dropped.add(pair(target, referrer)));
    }

    List<Integer> of(int target) {
        int found = Arrays.binarySearch(pairs, pair(target, 0) - 1);
        Set<Integer> referrers = new LinkedHashSet<>();
        for (int i = -found - 1; i < pairs.length && pairs[i] >> Integer.SIZE == target; i++) {
            referrers.add((int) pairs[i]);
        }
        referrers.addAll(added.getOrDefault(target, List.of()));
        referrers.removeIf(referrer -> dropped.contains(pair(target, referrer)));
        return List.copyOf(referrers);
    }

    private static long pair(int target, int referrer) {
        return ((long) target << Integer.SIZE) | referrer;
    }

    private static IntStream targets(StepValue value) {
        return value.items().stream()
                .filter(StepValue.Reference.class::isInstance)
                .mapToInt(item -> ((StepValue.Reference) item).id());
    }
}
