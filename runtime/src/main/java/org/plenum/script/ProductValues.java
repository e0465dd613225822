package org.plenum.script;

import java.util.List;
import org.plenum.problem.InputException;

/**
 * The values that a script may read. A path holds the arguments of {@code GET_..._VALUE} as Strings and Longs. A path
 * that leads nowhere is refused by an {@link InputException} without a place; it is given the script's line.
 */
public interface ProductValues {

    /** For a script that runs without a product. */
    ProductValues NONE = new ProductValues() {
        @Override
        public Object get(List<Object> path) {
            throw new InputException("there is no product to read " + Conversions.written(path) + " from.");
        }

        @Override
        public int count(List<Object> path) {
            throw new InputException("there is no product to count " + Conversions.written(path) + " in.");
        }
    };

    /** Returns a Long, Double, Boolean or String. Text is converted where the script asks for a number. */
    Object get(List<Object> path);

    /** Returns how many instances there are of a block or of another member with several values. */
    int count(List<Object> path);
}
