package org.plenum.vdi;

import java.util.Collection;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import org.plenum.text.Names;

/**
 * A selection property whose values stand for the records of one type.
 *
 * @param labels the value for each index; 0 is that of products without such a record
 */
record Choice(String property, String type, Map<Integer, String> labels, Map<Integer, VdiRecord> records) {
    static final String NONE = "none";

    /** Names each of those indexes by its record. One without a record, or with another's name, shows its index. */
    static Choice of(
            String property,
            String type,
            Collection<Integer> indexes,
            Map<Integer, VdiRecord> records,
            Function<VdiRecord, String> name) {
        Map<Integer, String> labels = new LinkedHashMap<>();
        Set<String> taken = new HashSet<>(indexes.contains(0) ? Set.of(NONE, "-") : Set.of("-"));
        for (int index : indexes) {
            VdiRecord record = records.get(index);
            labels.put(index, index == 0 ? NONE : unique(record == null ? "" : name.apply(record), index, taken));
        }
        return new Choice(property, type, labels, records);
    }

    static String unique(String name, int index, Set<String> taken) {
        // A bar would separate values.
        String label = name.isBlank() ? Integer.toString(index) : name.strip().replace('|', '/');
        while (!taken.add(Names.key(label))) {
            label += " (" + index + ")";
        }
        return label;
    }

    String label(int index) {
        return Objects.requireNonNull(labels.get(index));
    }

    Optional<VdiRecord> record(int index) {
        return Optional.ofNullable(index == 0 ? null : records.get(index));
    }
}
