package org.plenum.selection;

import java.util.Arrays;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** A complete product index: one value, or {@link Variable#none}, for each variable of a series. */
public final class Combination {
    private final int[] values;

    Combination(int[] values) {
        this.values = values;
    }

    public int numberOf(Variable variable) {
        return values[variable.position()];
    }

    /** Returns the variable's value, unless it does not apply to this product. */
    public Optional<String> valueOf(Variable variable) {
        int number = numberOf(variable);
        return number == variable.none()
                ? Optional.empty()
                : Optional.of(variable.values().get(number));
    }

    int at(int position) {
        return values[position];
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Combination combination && Arrays.equals(values, combination.values);
    }

    @Override
    public int hashCode() {
        return Arrays.hashCode(values);
    }

    @Override
    public String toString() {
        return Arrays.toString(values);
    }
}
