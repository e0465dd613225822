package org.plenum.selection;

import java.util.Arrays;
import java.util.function.IntConsumer;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** References to selection values (4.1): for each variable one value, several, or an open place. Immutable. */
public final class ProductIndex {
    /** The index with every place open. */
    public static final ProductIndex OPEN = new ProductIndex(new ValueSet[0]);

    private final @Nullable ValueSet[] places;

    private ProductIndex(@Nullable ValueSet[] places) {
        this.places = places;
    }

    /** Returns this index with the variable limited to those values as well. */
    public ProductIndex with(Variable variable, ValueSet values) {
        return with(variable.position(), values);
    }

    public ProductIndex with(Variable variable, int value) {
        return with(variable.position(), variable.only(value));
    }

    /** Returns the index that matches what both match. */
    public ProductIndex and(ProductIndex other) {
        ProductIndex both = this;
        for (int position = 0; position < other.places.length; position++) {
            ValueSet values = other.places[position];
            both = values == null ? both : both.with(position, values);
        }
        return both;
    }

    public boolean matches(Combination combination) {
        return matches(combination, position -> {});
    }

    /** Tells whether the combination matches, and reports each position that had to be read to know. */
    public boolean matches(Combination combination, IntConsumer read) {
        for (int position = 0; position < places.length; position++) {
            ValueSet values = places[position];
            if (values != null) {
                read.accept(position);
                if (!values.contains(combination.at(position))) {
                    return false;
                }
            }
        }
        return true;
    }

    /** Returns the positions of the variables that are not open. */
    public IntStream limited() {
        return IntStream.range(0, places.length).filter(position -> places[position] != null);
    }

    /** Returns the values at a place, or null if it is open. */
    @Nullable
    ValueSet at(int position) {
        return position < places.length ? places[position] : null;
    }

    /** Returns the one value at a place, or -1 if it is open or has several. */
    int single(int position) {
        ValueSet values = at(position);
        return values != null && values.size() == 1 ? values.first() : -1;
    }

    /** Returns those of the values that the place admits. */
    ValueSet admitted(int position, ValueSet values) {
        ValueSet own = at(position);
        return own == null ? values : values.and(own);
    }

    private ProductIndex with(int position, ValueSet values) {
        @Nullable ValueSet[] changed = Arrays.copyOf(places, Math.max(places.length, position + 1));
        changed[position] = admitted(position, values);
        return new ProductIndex(changed);
    }
}
