package org.plenum.selection;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import java.util.stream.IntStream;

/**
 * A selection property as one series uses it.
 *
 * <p>Values are known by their numbers. One more number, {@link #none}, says that the property does not apply, as a
 * diameter does not to a rectangular duct.
 */
public final class Variable {
    private final String name;
    private final int position;
    private final List<String> values;
    private final OptionalInt preset;
    private final Map<String, Integer> numbers = new HashMap<>();
    private final ValueSet[] singles;

    /**
     * Makes a variable.
     *
     * @param position its place among the series' variables, from 0
     * @param preset the number of the value that is taken when none is chosen
     */
    public Variable(String name, int position, List<String> values, OptionalInt preset) {
        this.name = name;
        this.position = position;
        this.values = List.copyOf(values);
        this.preset = preset;
        IntStream.range(0, values.size()).forEach(number -> numbers.put(values.get(number), number));
        singles = new ValueSet[values.size() + 1];
    }

    public String name() {
        return name;
    }

    public int position() {
        return position;
    }

    public List<String> values() {
        return values;
    }

    public OptionalInt preset() {
        return preset;
    }

    public int none() {
        return values.size();
    }

    /** Returns the number of the value that is spelled exactly so. */
    public OptionalInt numberOf(String value) {
        Integer number = numbers.get(value);
        return number == null ? OptionalInt.empty() : OptionalInt.of(number);
    }

    /** Returns the set of one value; it is kept, so that a million indexes can share it. */
    public ValueSet only(int number) {
        ValueSet single = singles[number];
        if (single == null) {
            single = ValueSet.of(IntStream.of(number));
            singles[number] = single;
        }
        return single;
    }

    /** Returns every value, and {@link #none} too. */
    public ValueSet any() {
        return ValueSet.of(IntStream.rangeClosed(0, none()));
    }

    @Override
    public String toString() {
        return name;
    }
}
