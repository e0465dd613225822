package org.plenum.ifc.step;

import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/**
 * The long records that were parsed last. A relationship may list thousands of elements, and is asked about by each of
 * them in turn.
 */
final class LongRecords {
    private static final int SHORTEST = 512;
    private static final int MOST_BYTES = 4 << 20;

    private final Map<Integer, Parsed> records = new LinkedHashMap<>(16, 0.75f, true);
    private long bytes;

    private record Parsed(List<StepValue> values, long length) {}

    Optional<List<StepValue>> find(int id) {
        return Optional.ofNullable(records.get(id)).map(Parsed::values);
    }

    void offer(int id, List<StepValue> values, long length) {
        if (length < SHORTEST || length > MOST_BYTES) {
            return;
        }
        records.put(id, new Parsed(values, length));
        bytes += length;
        for (Iterator<Parsed> oldest = records.values().iterator(); bytes > MOST_BYTES; oldest.remove()) {
            bytes -= oldest.next().length();
        }
    }
}
