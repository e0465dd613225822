package org.plenum.ifc.state;

import java.util.LinkedHashMap;
import java.util.Map;
import java.util.function.Function;
import org.plenum.dictionary.Value;
import org.plenum.function.SystemState;
import org.plenum.ifc.properties.StoredValues;
import org.plenum.problem.InputException;
import org.plenum.text.Names;
import org.plenum.units.Quantity;

/**
 * A value that a model gives.
 *
 * @param text as a {@code SystemState} takes it: a number without a unit is in its property's own
 */
public record StateValue(String text, StateSource source) {
    /** Reads it as a value of its property; a refusal names where it stands. */
    public Value as(Function<String, Value> reader) {
        try {
            return reader.apply(text);
        } catch (InputException e) {
            throw new InputException(e.problem() + " It comes from " + source + ".");
        }
    }

    /** Tells whether it says the same as a value of its property. */
    public boolean means(Value value) {
        try {
            return StoredValues.same(value, like(value, text));
        } catch (InputException e) {
            return false;
        }
    }

    /** Reads a text as a value of the same kind as another, for when its property's definition is not at hand. */
    public static Value like(Value model, String text) {
        if (model.asQuantity().isPresent()) {
            return new Value.Measure(
                    Quantity.parse(text, model.asQuantity().get().unit()));
        }
        return Names.same(model.toString(), text) ? model : new Value.Text(text.strip());
    }

    /** Returns a value with all its digits. */
    public static String textOf(Value value) {
        return value.asQuantity().map(Quantity::toString).orElseGet(value::toString);
    }

    /** Returns values in the form that a product takes. */
    public static SystemState stateOf(Map<String, Value> values) {
        Map<String, String> texts = new LinkedHashMap<>();
        values.forEach((name, value) -> texts.put(name, textOf(value)));
        return new SystemState(texts);
    }
}
