package org.plenum.dictionary;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.plenum.text.Names;
import org.plenum.text.Numbers;
import org.plenum.units.Quantity;
import org.plenum.units.Unit;

/** The value of a property. Its {@code toString} is for people, and rounds. */
public sealed interface Value {

    /** A string, a code, or the name of a file. */
    record Text(String text) implements Value {
        @Override
        public String toString() {
            return text;
        }
    }

    /** True or false. */
    record Flag(boolean value) implements Value {
        @Override
        public String toString() {
            return String.valueOf(value);
        }
    }

    /** An integer, with or without a unit. */
    record Whole(long value, Unit unit) implements Value {
        @Override
        public String toString() {
            return (value + " " + unit).strip();
        }
    }

    /** A real number, with or without a unit. */
    record Measure(Quantity quantity) implements Value {
        @Override
        public String toString() {
            return quantity.rounded();
        }
    }

    /** A block of properties; also a level, whose members are {@link DataType.Level#NAMES}. */
    record Block(Map<String, Value> members) implements Value {
        public Block {
            members = Names.inOrder(members);
        }
    }

    /** An array, list, set or bag. */
    record Many(List<Value> items) implements Value {
        public Many {
            items = List.copyOf(items);
        }
    }

    /** Returns the value as a quantity, if it is a number. */
    default Optional<Quantity> asQuantity() {
        if (this instanceof Whole whole) {
            return Optional.of(new Quantity((double) whole.value(), whole.unit()));
        }
        return this instanceof Measure measure ? Optional.of(measure.quantity()) : Optional.empty();
    }

    /** Returns the one spelling by which a single value is known in a selection: a number in full, without its unit. */
    default String canonical() {
        return asQuantity().map(quantity -> Numbers.exact(quantity.value())).orElseGet(this::toString);
    }

    /** Returns the simple values in this one by their dotted paths, such as {@code Layers.2.Thickness}. */
    default Map<String, Value> leaves(String name) {
        Map<String, Value> leaves = new LinkedHashMap<>();
        if (this instanceof Block block) {
            block.members().forEach((member, value) -> leaves.putAll(value.leaves(name + "." + member)));
        } else if (this instanceof Many many) {
            for (int i = 0; i < many.items().size(); i++) {
                leaves.putAll(many.items().get(i).leaves(name + "." + (i + 1)));
            }
        } else {
            leaves.put(name, this);
        }
        return leaves;
    }

    /** Returns the simple values in all of these by their dotted paths. */
    static Map<String, Value> leaves(Map<String, Value> values) {
        Map<String, Value> leaves = new LinkedHashMap<>();
        values.forEach((name, value) -> {
            if (value instanceof Block || value instanceof Many) {
                leaves.putAll(value.leaves(name));
            } else {
                leaves.put(name, value);
            }
        });
        return leaves;
    }
}
