package org.plenum.function;

import java.util.Map;
import org.plenum.dictionary.Value;
import org.plenum.problem.Candidates;
import org.plenum.problem.InputException;
import org.plenum.text.Names;
import org.plenum.units.Quantity;

/**
 * What a product does in one state.
 *
 * @param state the values of the BSS and controlling properties that were given or preset, each in its own unit
 * @param values the dynamic properties
 */
public record Performance(Map<String, Value> state, Map<String, Value> values) {

    public Performance {
        state = Names.inOrder(state);
        values = Names.inOrder(values);
    }

    /** Returns a calculated number, or refuses the name with candidates. */
    public Quantity quantity(String property) {
        return Names.find(values, property)
                .flatMap(Value::asQuantity)
                .orElseThrow(() -> new InputException("no number '" + property + "' was calculated. There are "
                        + Candidates.near(property, values.keySet()) + "."));
    }
}
