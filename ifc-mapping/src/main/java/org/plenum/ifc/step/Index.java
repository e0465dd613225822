package org.plenum.ifc.step;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import java.util.stream.IntStream;
import org.plenum.ifc.schema.EntityType;

/** Where each entity of a file begins, and of which type it is. An entity's ordinal is its place in the file. */
final class Index {
    /** Chunks are small enough for the collector to move, and growing never copies them. */
    private static final int CHUNK_BITS = 15;

    private static final int CHUNK = 1 << CHUNK_BITS;
    private static final int POSITION_BITS = 40;

    private final List<int[]> ids = new ArrayList<>();
    private final List<long[]> places = new ArrayList<>();
    private final List<EntityType> types = new ArrayList<>();
    private final Map<String, int[]> ordinalsByType = new HashMap<>();
    private int[] counts = new int[0];
    private int size;
    private boolean ascending = true;

    /** Each number with its ordinal, sorted; needed only if the file is not in that order. */
    private long[] sorted = new long[0];

    /** One more than the ordinal of each number. It stands in for a search where the numbers have few gaps. */
    private int[] ordinals = new int[0];

    private int highestId;

    int register(EntityType type) {
        types.add(type);
        counts = Arrays.copyOf(counts, types.size());
        return types.size() - 1;
    }

    void add(int id, int type, long position) {
        ascending &= size == 0 || id > highestId;
        highestId = Math.max(highestId, id);
        if (size % CHUNK == 0) {
            ids.add(new int[CHUNK]);
            places.add(new long[CHUNK]);
        }
        ids.get(size >> CHUNK_BITS)[size % CHUNK] = id;
        places.get(size >> CHUNK_BITS)[size % CHUNK] = ((long) type << POSITION_BITS) | position;
        counts[type]++;
        size++;
    }

    /** Prepares for look-ups, and returns the ordinal of an entity whose number an earlier one has. */
    OptionalInt finish() {
        if (highestId < 2L * size) {
            return tabulate();
        }
        if (!ascending) {
            sorted = new long[size];
            Arrays.setAll(sorted, ordinal -> ((long) id(ordinal) << Integer.SIZE) | ordinal);
            Arrays.sort(sorted);
        }
        return IntStream.range(1, sorted.length)
                .filter(rank -> id(ordinalAt(rank)) == id(ordinalAt(rank - 1)))
                .map(this::ordinalAt)
                .min();
    }

    /** Returns the ordinal of the entity with that number, or -1. */
    int find(int id) {
        if (ordinals.length > 0) {
            return id < ordinals.length ? ordinals[id] - 1 : -1;
        }
        int low = 0;
        int high = size - 1;
        while (low <= high) {
            int middle = (low + high) >>> 1;
            int found = ascending ? id(middle) : (int) (sorted[middle] >> Integer.SIZE);
            if (found == id) {
                return ordinalAt(middle);
            } else if (found < id) {
                low = middle + 1;
            } else {
                high = middle - 1;
            }
        }
        return -1;
    }

    /** Returns the ordinals of all entities of a type and its subtypes. */
    IntStream ordinalsOf(String type) {
        return Arrays.stream(ordinalsByType.computeIfAbsent(type, this::search));
    }

    int size() {
        return size;
    }

    int id(int ordinal) {
        return ids.get(ordinal >> CHUNK_BITS)[ordinal % CHUNK];
    }

    long position(int ordinal) {
        return place(ordinal) & ((1L << POSITION_BITS) - 1);
    }

    EntityType type(int ordinal) {
        return types.get((int) (place(ordinal) >>> POSITION_BITS));
    }

    private OptionalInt tabulate() {
        ordinals = new int[highestId + 1];
        for (int ordinal = 0; ordinal < size; ordinal++) {
            if (ordinals[id(ordinal)] > 0) {
                return OptionalInt.of(ordinal);
            }
            ordinals[id(ordinal)] = ordinal + 1;
        }
        return OptionalInt.empty();
    }

    private int[] search(String type) {
        boolean[] wanted = new boolean[types.size()];
        int total = 0;
        for (int i = 0; i < wanted.length; i++) {
            wanted[i] = types.get(i).is(type);
            total += wanted[i] ? counts[i] : 0;
        }
        int[] found = new int[total];
        int count = 0;
        for (int chunk = 0; count < total; chunk++) {
            long[] part = places.get(chunk);
            for (int i = 0; i < CHUNK && count < total; i++) {
                if (wanted[(int) (part[i] >>> POSITION_BITS)]) {
                    found[count++] = chunk * CHUNK + i;
                }
            }
        }
        return found;
    }

    private long place(int ordinal) {
        return places.get(ordinal >> CHUNK_BITS)[ordinal % CHUNK];
    }

    private int ordinalAt(int rank) {
        return ascending ? rank : (int) sorted[rank];
    }
}
