package org.plenum.ifc.step;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.IntConsumer;
import java.util.stream.LongStream;
import java.util.stream.Stream;

/** Which entities of one type refer to which others through one attribute. */
final class Referrers {
    /** Each target's number with its referrer's, sorted. A large model has millions, too many for a map. */
    private final long[] pairs;

    private final NumberLists added = new NumberLists();

    private final Set<Long> dropped = new HashSet<>();
    private int last;

    Referrers(Stream<Entity> entities, String attribute) {
        LongStream.Builder found = LongStream.builder();
        entities.forEach(entity ->
                forEachTarget(entity.value(attribute), target -> found.add(pair(target, entity.id()))));
        pairs = found.build().toArray();
        Arrays.sort(pairs);
    }

    void add(int referrer, StepValue value) {
        forEachTarget(value, target -> {
            if (dropped.isEmpty() || !dropped.remove(pair(target, referrer))) {
                added.add(target, referrer);
            }
        });
    }

    void drop(int referrer, StepValue value) {
        forEachTarget(value, target -> dropped.add(pair(target, referrer)));
    }

    Collection<Integer> of(int target) {
        List<Integer> referrers = new ArrayList<>();
        for (int i = first(target); i < pairs.length && pairs[i] >> Integer.SIZE == target; i++) {
            if (i == 0 || pairs[i] != pairs[i - 1]) {
                referrers.add((int) pairs[i]);
            }
        }
        int original = referrers.size();
        added.appendTo(referrers, target);
        boolean mayRepeat = referrers.size() > original;
        if (!dropped.isEmpty()) {
            referrers.removeIf(referrer -> dropped.contains(pair(target, referrer)));
        }
        return mayRepeat && referrers.size() > 1 ? new LinkedHashSet<>(referrers) : referrers;
    }

    /** Returns where a target's pairs begin. The last one asked for is mostly near, so the search widens from there. */
    private int first(int target) {
        long key = pair(target, 0) - 1;
        int low = last;
        int high = last;
        for (int step = 1; low > 0 && pairs[low - 1] > key; step *= 4) {
            high = low;
            low = Math.max(0, low - step);
        }
        for (int step = 1; high < pairs.length && pairs[high] < key; step *= 4) {
            low = high;
            high = Math.min(pairs.length, high + step);
        }
        last = -Arrays.binarySearch(pairs, low, high, key) - 1;
        return last;
    }

    private static long pair(int target, int referrer) {
        return ((long) target << Integer.SIZE) | referrer;
    }

    private static void forEachTarget(StepValue value, IntConsumer action) {
        for (StepValue item : value.items()) {
            if (item instanceof StepValue.Reference reference) {
                action.accept(reference.id());
            }
        }
    }
}
