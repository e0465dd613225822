package org.plenum.ifc.state;

import java.nio.charset.StandardCharsets;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.regex.Pattern;
import java.util.zip.CRC32;
import org.plenum.dictionary.Value;
import org.plenum.function.Performance;
import org.plenum.ifc.authoring.Author;
import org.plenum.ifc.building.PropertySets;
import org.plenum.ifc.properties.PropertyEditor;
import org.plenum.ifc.properties.StoredValues;
import org.plenum.ifc.properties.ValueWriter;
import org.plenum.ifc.step.Entity;
import org.plenum.text.Numbers;

/**
 * What an element records of its last calculation.
 *
 * @param seal a checksum over the product, the state and the results. While it fits, they need not be worked out again.
 * @param failure why a later calculation failed, so that these values are stale
 */
public record LastCalculation(Performance performance, String seal, Optional<String> failure) {
    static final String STATE = "Plenum_State";
    private static final String PERFORMANCE = "Plenum_Performance";
    private static final String STALE = "Plenum_Stale";
    private static final String SEAL = "calculation ";

    /** The noise of a model's units lies far below this. */
    private static final int DIGITS = 8;

    /** Entity numbers change on a server, and the same failure must not look like a new one there. */
    private static final Pattern ENTITY_NUMBER = Pattern.compile("#\\d+ \\((\\w+)\\)");

    public static LastCalculation read(Entity element, StoredValues values) {
        return read(PropertySets.byName(element), values);
    }

    /** Reads it from an element's property sets, by their names. */
    public static LastCalculation read(Map<String, List<Entity>> sets, StoredValues values) {
        Function<String, Map<String, Value>> set = name -> values.read(sets.getOrDefault(name, List.of()));
        Map<String, Value> stale = set.apply(STALE);
        return new LastCalculation(
                new Performance(set.apply(STATE), set.apply(PERFORMANCE)),
                sets.containsKey(STATE) ? sets.get(STATE).get(0).text("Description") : "",
                stale.isEmpty() ? Optional.empty() : Optional.of(Objects.toString(stale.get("Reason"), "")));
    }

    /** Gives a new element its record. The product is named by a text that is the same wherever it is the same. */
    public static void define(
            Entity element, String product, Performance performance, Author author, ValueWriter writer) {
        if (!performance.state().isEmpty()) {
            author.newSet(element, STATE, writer.properties(performance.state()))
                    .set("Description", seal(product, performance));
        }
        author.define(element, PERFORMANCE, writer.properties(performance.values()));
    }

    /** Tells whether the values are as Plenum worked them out for that product. */
    public boolean isSealedFor(String product) {
        return seal.equals(seal(product, performance));
    }

    /** Tells whether someone has changed the values since. Without a seal, no one can tell. */
    public boolean isEdited(String product) {
        return seal.startsWith(SEAL) && !isSealedFor(product);
    }

    /** Tells whether the record says all this already. */
    public boolean holds(Performance now) {
        return StoredValues.same(now.state(), performance.state())
                && StoredValues.same(now.values(), performance.values());
    }

    public boolean isMarkedWith(String reason) {
        return failure.equals(Optional.of(lasting(reason)));
    }

    /** Writes what differs from this record, and takes a stale mark away. */
    public void update(Entity element, String product, Performance now, PropertyEditor editor) {
        editor.open(element, STATE).change(performance.state(), now.state()).describe(seal(product, now));
        editor.open(element, PERFORMANCE).change(performance.values(), now.values());
        if (failure.isPresent()) {
            editor.open(element, STALE).change(mark(failure.get()), Map.of());
        }
    }

    /** Marks the values as stale, and leaves them with the state that they belong to. */
    public void markStale(Entity element, String reason, PropertyEditor editor) {
        editor.open(element, STALE).change(failure.map(LastCalculation::mark).orElse(Map.of()), mark(lasting(reason)));
    }

    private static Map<String, Value> mark(String reason) {
        return new TreeMap<>(Map.of("Reason", new Value.Text(reason), "Stale", new Value.Flag(true)));
    }

    private static String lasting(String reason) {
        return Author.label(ENTITY_NUMBER.matcher(reason).replaceAll("an $1"));
    }

    private static String seal(String product, Performance performance) {
        StringBuilder text = new StringBuilder(product);
        for (Map<String, Value> values : List.of(performance.state(), performance.values())) {
            new TreeMap<>(Value.leaves(values))
                    .forEach((name, value) -> text.append('|')
                            .append(name)
                            .append('=')
                            .append(value.asQuantity()
                                    .map(number -> Numbers.significant(number.value(), DIGITS)
                                            .stripTrailingZeros()
                                            .toString())
                                    .orElseGet(value::toString)));
        }
        CRC32 checksum = new CRC32();
        checksum.update(text.toString().getBytes(StandardCharsets.UTF_8));
        return SEAL + HexFormat.of().toHexDigits((int) checksum.getValue());
    }
}
