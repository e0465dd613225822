package org.plenum.selection;

import java.util.BitSet;
import java.util.function.BiConsumer;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Some of a variable's values, by their numbers. Immutable. */
public final class ValueSet {
    static final ValueSet EMPTY = new ValueSet(new BitSet());

    private final BitSet bits;
    private final int size;

    private ValueSet(BitSet bits) {
        this.bits = bits;
        this.size = bits.cardinality();
    }

    public static ValueSet of(IntStream numbers) {
        BitSet bits = new BitSet();
        numbers.forEach(bits::set);
        return new ValueSet(bits);
    }

    /** Takes over the bits, which the caller must not change afterwards. */
    static ValueSet owning(BitSet bits) {
        return new ValueSet(bits);
    }

    public int size() {
        return size;
    }

    public boolean isEmpty() {
        return size == 0;
    }

    public boolean contains(int number) {
        return bits.get(number);
    }

    public int first() {
        return bits.nextSetBit(0);
    }

    public IntStream stream() {
        return bits.stream();
    }

    public ValueSet and(ValueSet other) {
        if (!bits.intersects(other.bits)) {
            return EMPTY;
        }
        return size == 1 ? this : other.size == 1 ? other : combined(other, BitSet::and);
    }

    public ValueSet or(ValueSet other) {
        return combined(other, BitSet::or);
    }

    public ValueSet without(ValueSet other) {
        return combined(other, BitSet::andNot);
    }

    void addTo(BitSet target) {
        target.or(bits);
    }

    private ValueSet combined(ValueSet other, BiConsumer<BitSet, BitSet> operation) {
        BitSet result = (BitSet) bits.clone();
        operation.accept(result, other.bits);
        return new ValueSet(result);
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof ValueSet set && bits.equals(set.bits);
    }

    @Override
    public int hashCode() {
        return bits.hashCode();
    }

    @Override
    public String toString() {
        return bits.toString();
    }
}
