package org.plenum.ifc.step;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.plenum.ifc.schema.Attribute;
import org.plenum.ifc.schema.EntityType;
import org.plenum.problem.InputException;

/**
 * The values of the entities that were changed or added since a file was read.
 *
 * <p>Only those in recent use are held as lists of values. The rest are packed as the text that will be written, which
 * takes a quarter of the memory, and those added long ago are compressed in bales. No form is changed in place once its
 * edit has ended, so a copy of the references is a snapshot.
 */
final class Edits {
    private static final int MOST_OPEN = 1 << 11;

    /** A list that is still growing would be packed and parsed again and again. */
    private static final int MOST_PACKED_ITEMS = 200;

    private static final int BALE_SIZE = 1 << 8;

    /** So many of the entities that were added last stay out of bales, which spares most edits the work. */
    private static final int LOOSE = 1 << 14;

    private static final int MARKS = 1 << 25;

    private final int firstAdded;
    private final Map<Integer, Object> changed = new HashMap<>();

    /** Spares most entities the look into that map, which is slow once it is large. */
    private final BitSet mayBeChanged = new BitSet();

    private final List<Object> added = new ArrayList<>();
    private final List<EntityType> addedTypes = new ArrayList<>();

    /** The numbers of the entities that were opened last, as a ring. */
    private final int[] open = new int[MOST_OPEN];

    private int opened;

    /** What the running edit must restore if it fails; null where an entity was untouched. */
    private @Nullable Map<Integer, @Nullable Object> before;

    private int addedBefore;

    /** The bale that was read last, with its texts. */
    private @Nullable Bale openBale;

    private byte[][] openTexts = new byte[0][];

    Edits(int highestId) {
        firstAdded = highestId + 1;
    }

    boolean isEmpty() {
        return changed.isEmpty() && added.isEmpty();
    }

    int addedCount() {
        return added.size();
    }

    /** Returns the type of the entity that was added after so many others. */
    EntityType addedType(int rank) {
        return addedTypes.get(rank);
    }

    /** Returns the numbers of the file's own entities that were changed. */
    IntStream changedIds() {
        return changed.keySet().stream().mapToInt(Integer::intValue);
    }

    IntStream addedIds() {
        return IntStream.range(0, added.size()).map(rank -> firstAdded + rank);
    }

    /** Returns an entity's values, unless it is as the file has it. */
    @Nullable
    List<StepValue> values(int id) {
        Object held = held(id);
        if (held == null || held instanceof List) {
            return held == null ? null : listed(held);
        }
        List<StepValue> values = new RecordParser(new Cursor(text(id))).parameters();
        open(id, values);
        return values;
    }

    /** Returns what follows the keyword in the record of an entity that was changed or added. */
    byte[] text(int id) {
        Object held = Objects.requireNonNull(held(id));
        if (held instanceof Bale bale) {
            if (!bale.equals(openBale)) {
                openTexts = bale.open();
                openBale = bale;
            }
            return openTexts[rank(id) % BALE_SIZE];
        }
        return held instanceof byte[] packed ? packed : RecordText.parameters(listed(held));
    }

    /** Adds an entity, and returns its number. */
    int add(EntityType type, List<StepValue> values) {
        int id = append(type, values);
        open(id, values);
        return id;
    }

    /** Adds an entity that is complete and packed already. */
    int add(EntityType type, byte[] packed) {
        return append(type, packed);
    }

    private int append(EntityType type, Object record) {
        requireRunning();
        added.add(record);
        addedTypes.add(type);
        if (added.size() > LOOSE && added.size() % BALE_SIZE == 0) {
            bale(added.subList(added.size() - LOOSE - BALE_SIZE, added.size() - LOOSE));
        }
        return firstAdded + added.size() - 1;
    }

    /** Puts one bale in the place of each record that is packed. */
    private static void bale(List<Object> records) {
        Bale bale = new Bale(records.stream()
                .map(held -> held instanceof byte[] packed ? packed : new byte[0])
                .toList());
        for (int i = 0; i < records.size(); i++) {
            if (records.get(i) instanceof byte[]) {
                records.set(i, bale);
            }
        }
    }

    /** Tells whether the running edit has added an entity. */
    boolean isNew(int id) {
        return isRunning() && rank(id) >= addedBefore;
    }

    void put(int id, List<StepValue> values) {
        Map<Integer, @Nullable Object> undo = requireRunning();
        Object old = held(id);
        if (rank(id) < addedBefore && !undo.containsKey(id)) {
            undo.put(id, old);
        }
        if (old instanceof List) {
            hold(id, values);
        } else {
            open(id, values);
        }
    }

    boolean isRunning() {
        return before != null;
    }

    Map<Integer, @Nullable Object> requireRunning() {
        return Objects.requireNonNull(before, "Entities change only inside StepFile.edit");
    }

    void begin() {
        before = new HashMap<>();
        addedBefore = added.size();
    }

    /** Refuses the running edit if an entity that it added, and that still exists, lacks what it must have. */
    void requireComplete(IntPredicate exists) {
        for (int rank = addedBefore; rank < added.size(); rank++) {
            Attribute lacking =
                    added.get(rank) instanceof List<?> values ? lacking(addedType(rank), listed(values)) : null;
            if (lacking != null && exists.test(firstAdded + rank)) {
                throw new InputException(addedType(rank) + " cannot be written without its " + lacking.name() + ".");
            }
        }
    }

    void commit() {
        before = null;
    }

    void undo() {
        requireRunning().forEach((id, old) -> {
            if (old == null) {
                changed.remove(id);
            } else {
                hold(id, old);
            }
        });
        added.subList(addedBefore, added.size()).clear();
        addedTypes.subList(addedBefore, addedTypes.size()).clear();
        before = null;
    }

    /** Returns what makes the edits again what they are now. */
    Runnable checkpoint() {
        int[] ids = changedIds().toArray();
        List<Object> records = List.copyOf(changed.values());
        List<Object> own = List.copyOf(added);
        List<EntityType> types = List.copyOf(addedTypes);
        return () -> {
            changed.clear();
            IntStream.range(0, ids.length).forEach(i -> changed.put(ids[i], records.get(i)));
            added.clear();
            added.addAll(own);
            addedTypes.clear();
            addedTypes.addAll(types);
        };
    }

    private int rank(int id) {
        return id - firstAdded;
    }

    private @Nullable Object held(int id) {
        int rank = rank(id);
        if (rank >= 0) {
            return rank < added.size() ? added.get(rank) : null;
        }
        return mayBeChanged.get(id % MARKS) ? changed.get(id) : null;
    }

    private void hold(int id, Object record) {
        if (rank(id) >= 0) {
            added.set(rank(id), record);
        } else {
            changed.put(id, record);
            mayBeChanged.set(id % MARKS);
        }
    }

    private void open(int id, List<StepValue> values) {
        int oldest = open[opened];
        if (held(oldest) instanceof List<?> held && isFitToPack(oldest, listed(held))) {
            hold(oldest, RecordText.parameters(listed(held)));
        }
        hold(id, values);
        open[opened] = id;
        opened = (opened + 1) % MOST_OPEN;
    }

    /** One that is not complete stays open, for {@link #requireComplete} to find. */
    private boolean isFitToPack(int id, List<StepValue> values) {
        for (StepValue value : values) {
            if (value instanceof StepValue.Aggregate list && list.items().size() > MOST_PACKED_ITEMS) {
                return false;
            }
        }
        return rank(id) < 0 || lacking(addedType(rank(id)), values) == null;
    }

    private static @Nullable Attribute lacking(EntityType type, List<StepValue> values) {
        for (Attribute attribute : type.attributes()) {
            if (attribute.presence() == Attribute.Presence.REQUIRED
                    && values.get(attribute.index()) == StepValue.Absent.UNSET) {
                return attribute;
            }
        }
        return null;
    }

    /** A wrapper for the two forms would cost a million objects in a large edit. */
    @SuppressWarnings("unchecked")
    private static List<StepValue> listed(Object held) {
        return (List<StepValue>) held;
    }
}
