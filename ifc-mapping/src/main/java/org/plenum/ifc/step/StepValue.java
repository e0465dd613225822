package org.plenum.ifc.step;

import java.util.AbstractList;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalDouble;

/** A value in a record. */
public sealed interface StepValue {

    /** Stands where there is no value. */
    enum Absent implements StepValue {
        UNSET,
        DERIVED
    }

    /** The number of another entity. */
    record Reference(int id) implements StepValue {}

    /** An integer. */
    record Whole(long value) implements StepValue {}

    /** A real number. */
    record Real(double value) implements StepValue {}

    /** A value of an enumeration, or {@code T}, {@code F} or {@code U}; in capitals and without its dots. */
    record Literal(String name) implements StepValue {}

    /** A binary, as its hexadecimal digits. */
    record Binary(String digits) implements StepValue {}

    /** A value together with the name of its type, in capitals: {@code IFCLABEL('a')}. */
    record Typed(String type, StepValue value) implements StepValue {
        public Typed {
            type = type.toUpperCase(Locale.ROOT);
        }
    }

    /**
     * A string.
     *
     * @param encoded the bytes between its quotes, one to a character, so that they are written back as they were
     */
    record Text(String encoded) implements StepValue {
        public static Text of(String text) {
            return new Text(Strings.encode(text));
        }

        public String text() {
            return Strings.decode(encoded);
        }
    }

    /** A list or a set. */
    final class Aggregate implements StepValue {
        /** Longer aggregates may share this list, so that adding to one again and again copies nothing. */
        private final List<StepValue> shared;

        private final int size;

        Aggregate(List<StepValue> items) {
            this.shared = items;
            this.size = items.size();
        }

        Aggregate plus(StepValue item) {
            List<StepValue> longer = shared.size() == size ? shared : new ArrayList<>(shared.subList(0, size));
            longer.add(item);
            return new Aggregate(longer);
        }

        @Override
        public List<StepValue> items() {
            return new AbstractList<>() {
                @Override
                public StepValue get(int index) {
                    return shared.get(Objects.checkIndex(index, size));
                }

                @Override
                public int size() {
                    return size;
                }
            };
        }
    }

    /** Returns an aggregate's items. An absent value has none, and any other is its own only item. */
    default List<StepValue> items() {
        if (this instanceof Typed typed && typed.value() instanceof Aggregate inner) {
            return inner.items();
        }
        return this instanceof Absent ? List.of() : List.of(this);
    }

    /** Returns a string's text or a literal's name. */
    default Optional<String> asText() {
        if (this instanceof Typed typed) {
            return typed.value().asText();
        }
        if (this instanceof Literal literal) {
            return Optional.of(literal.name());
        }
        return this instanceof Text text ? Optional.of(text.text()) : Optional.empty();
    }

    default OptionalDouble asNumber() {
        if (this instanceof Typed typed) {
            return typed.value().asNumber();
        }
        if (this instanceof Whole whole) {
            return OptionalDouble.of((double) whole.value());
        }
        return this instanceof Real real ? OptionalDouble.of(real.value()) : OptionalDouble.empty();
    }
}
