package org.plenum.ifc.step;

import java.util.BitSet;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * The records that were parsed last. Shapes share points and directions; and a relationship may list thousands of
 * elements, and is asked about by each of them in turn.
 */
final class ParsedRecords {
    private static final int LONG = 512;
    private static final int SLOTS = 1 << 11;
    private static final int MARKS = 1 << 16;
    private static final int MOST_BYTES = 4 << 20;

    /** Each short record pushes out the one whose number ends in the same bits. */
    private final @Nullable Parsed[] shortOnes = new Parsed[SLOTS];

    private final Map<Integer, Parsed> longOnes = new LinkedHashMap<>(16, 0.75f, true);

    /** Spares nearly all records the look into that map. */
    private final BitSet mayBeLong = new BitSet();

    private long bytes;

    private record Parsed(int id, List<StepValue> values, long length) {}

    @Nullable
    List<StepValue> find(int id) {
        Parsed found = shortOnes[id % SLOTS];
        if (found == null || found.id() != id) {
            found = mayBeLong.get(id % MARKS) ? longOnes.get(id) : null;
        }
        return found == null ? null : found.values();
    }

    /** Tells whether the record that was just found or offered is a short one. */
    boolean isShort(int id) {
        Parsed found = shortOnes[id % SLOTS];
        return found != null && found.id() == id;
    }

    void offer(int id, List<StepValue> values, long length) {
        if (length < LONG) {
            shortOnes[id % SLOTS] = new Parsed(id, values, length);
        } else if (length <= MOST_BYTES) {
            mayBeLong.set(id % MARKS);
            longOnes.put(id, new Parsed(id, values, length));
            bytes += length;
            for (Iterator<Parsed> oldest = longOnes.values().iterator(); bytes > MOST_BYTES; oldest.remove()) {
                bytes -= oldest.next().length();
            }
        }
    }
}
